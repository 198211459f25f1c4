"""Functions that quantified formulas define or constrain, and claims about their values."""

import re
from dataclasses import dataclass

from nlsat_common.terms import apply

from .dice import Dice, plus, real, times


@dataclass(frozen=True)
class _Domain:
    sort: str
    letter: str
    unary: str
    binary: str

    def number(self, value: int) -> str:
        return real(value) if self.sort == "Real" else real(value).replace(".0", "")


_DOMAINS = (_Domain("Real", "x", "f0", "g0"), _Domain("Int", "n", "i0", "j0"))
_SHARE_WITH_PATTERNS = 0.5


def axioms(dice: Dice) -> list[str]:
    domain = dice.random.choice(_DOMAINS)
    a, b, c = (f"{domain.letter}{index}" for index in range(3))

    def number() -> str:
        return domain.number(dice.integer(3))

    def argument() -> str:
        return dice.pick(a, b, c, times(a, b), plus(a, number()))

    law, trigger = dice.random.choice((_macro, _macro, _property, _guess))(dice, domain)
    left, right = argument(), argument()
    instance = _at(law, domain, left, right)
    value, other = _at(trigger[0], domain, left, right), _at(trigger[0], domain, c, right)
    gap = apply("-", c, left)
    claims = [
        dice.compare(times(value, dice.pick(a, value, other)), number()),
        dice.pick(
            apply("or", apply("not", instance), dice.below(times(gap, gap), domain.number(0))),
            dice.compare(value, other),
            dice.compare(other, times(left, right)),
        ),
        dice.below(times(gap, gap), domain.number(dice.random.choice((0, 1, 1, 2)))),
        dice.compare(times(a, b), number()),
    ]
    return [_for_all(dice, domain, law, trigger), *dice.random.sample(claims, 3)]


def _bound(domain: _Domain) -> tuple[str, str]:
    return f"{domain.letter}8", f"{domain.letter}9"


def _macro(dice: Dice, domain: _Domain) -> tuple[str, list[str]]:
    """Like the other kinds of law, it comes with the terms that may trigger it."""
    u, v = _bound(domain)
    zero, product = domain.number(0), times(u, v)
    head = apply(domain.binary, *dice.random.sample((u, v), 2))
    body = dice.pick(
        product,
        product,
        plus(times(u, u), times(v, f"{domain.letter}2")),
        apply("ite", apply("<", u, v), product, apply("-", u, v)),
        apply("/" if domain.sort == "Real" else dice.pick("div", "mod"), u, v),
        times(u, apply(domain.unary, v)),
    )
    law = apply("=", *dice.random.sample((head, body), 2))
    return apply("=>", apply("distinct", v, zero), law) if dice.chance(0.2) else law, [head]


def _property(dice: Dice, domain: _Domain) -> tuple[str, list[str]]:
    u, v = _bound(domain)
    at_u, at_v, at_both = apply(domain.unary, u), apply(domain.unary, v), apply(domain.binary, u, v)
    return dice.random.choice(
        (
            (dice.inequality(at_u, times(u, u)), [at_u]),
            (dice.inequality(at_both, times(u, v)), [at_both]),
            (apply("=>", apply("<=", u, v), apply("<=", at_u, at_v)), [at_u, at_v]),
            (apply("=>", apply("=", at_u, at_v), apply("=", u, v)), [at_u, at_v]),
            (apply("=", at_both, apply(domain.binary, v, u)), [at_both]),
            (apply(">=", times(u, at_u), domain.number(0)), [at_u]),
            (apply("=>", apply(">=", u, v), apply("=", times(at_u, at_u), u)), [at_u, at_v]),
        )
    )


def _guess(dice: Dice, domain: _Domain) -> tuple[str, list[str]]:
    """A law of arithmetic alone, which holds only for some values of a constant."""
    u, v = _bound(domain)
    square, a = times(u, u), f"{domain.letter}0"
    bounded = apply("=>", apply("<=", domain.number(0), u, a), dice.inequality(square, times(a, a)))
    witness = f"{domain.letter}7"
    solvable = apply("exists", f"(({witness} {domain.sort}))", apply("=", times(a, witness), u))
    definite = apply(">=", plus(square, times(v, v)), times(a, u, v))
    return dice.pick(bounded, solvable, definite, apply("distinct", square, a)), [square]


def _at(term: str, domain: _Domain, first: str, second: str) -> str:
    values = dict(zip(_bound(domain), (first, second), strict=True))
    return re.sub("|".join(values), lambda bound: values[bound[0]], term)


def _for_all(dice: Dice, domain: _Domain, law: str, trigger: list[str]) -> str:
    binders = " ".join(f"({each} {domain.sort})" for each in _bound(domain) if each in law)
    is_uninterpreted = trigger[0].startswith((f"({domain.unary}", f"({domain.binary}"))
    if is_uninterpreted and dice.chance(_SHARE_WITH_PATTERNS):
        law = apply("!", law, ":pattern", f"({' '.join(trigger)})")
    return apply("forall", f"({binders})", law)
