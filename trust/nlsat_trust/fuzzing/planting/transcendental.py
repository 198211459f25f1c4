"""Transcendental formulas in which a wrong lemma would cut off the planted point."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from random import Random

from nlsat_common.terms import apply

from ...sexpr import words_in
from ..algebraic import decimal
from ..elementary import FUNCTIONS, is_in_domain
from ..evaluation import UndefinedError
from . import laws
from .site import Site, whole

_SHARE_OUTSIDE_DOMAIN = 0.1
_SHARE_IN_CLAUSES = 0.2
_UNARY = (*(each for each in FUNCTIONS if each != "atan2"), "sin", "cos", "tan", "exp", "log")
_LANDMARKS = ("0.0", "0.0", "1.0", "(- 1.0)", "pi", "(/ pi 2.0)", "(- (/ pi 2.0))", "(- pi)")
_IRRATIONALS = ("euler", "(log 2.0)", "(^ 2.0 0.5)", "(sin 1.0)", "(acos 0.6)", "(exp (- 2.0))")
_RELATIVES = (
    *("(- {x})", "(* 2.0 {x})", "(* 3.0 {x})", "(/ {x} 2.0)", "(+ {x} {y})", "(- {x} {y})", "{y}"),
    *("(+ {x} pi)", "(- (/ pi 2.0) {x})", "(+ {x} (* 2.0 pi (to_real {k})))", "(+ {x} 1.0)"),
    *("(* {x} {y})", "(/ 1.0 {x})"),
)
_POWER_TERMS = (
    *("(^ {a} {m})", "(^ {a} {n})", "(^ {b} {m})", "(^ {a} (+ {m} 1))", "(^ {a} (+ {m} {n}))"),
    *("(^ {a} (* 2 {m}))", "(^ (- {a}) {m})", "(^ {a} (- {m}))", "(^ (* {a} {b}) {m})"),
    *("(^ 2 {m})", "(^ 2 (- {m} {n}))", "(^ (- 1) {m})", "(^ (^ {a} {m}) {n})"),
    *("(div {b} (^ {a} {m}))", "(mod {b} (^ {a} {m}))", "(mod (^ {a} {m}) {b})"),
    *("(div (^ 2 {m}) (^ 2 {n}))", "(mod (^ {a} {n}) (^ {a} {m}))", "(* {a} (^ {a} {m}))"),
)


def draw_problem(random: Random) -> tuple[list[str], dict[str, str]]:
    """The formulas, and the term of each planted value."""
    (grow,) = random.choices(list(_SHAPES), list(_SHAPES.values()))
    while True:
        site = Site(random)
        with suppress(UndefinedError):
            formulas = [_disguised(site, each) for each in grow(site)] + site.pins
            # Another point is drawn if this raises, since a tie is built without its value.
            for each in formulas:
                site.value(each)
            return formulas, site.terms


def _number(site: Site) -> str:
    random, kind = site.random, site.random.random()
    sign = random.choice((-1, 1))
    if kind < 0.35:
        return decimal(Fraction(random.randint(-12, 16), random.choice((1, 2, 3, 4, 5, 10, 13))))
    if kind < 0.55:
        return apply("*", decimal(Fraction(random.randint(-30, 30), 12)), "pi")
    if kind < 0.7:
        return site.pick(*_LANDMARKS)
    if kind < 0.8:
        tiny = Fraction(sign * random.randint(1, 9), 10 ** random.randint(2, 12))
        return apply("+", site.pick(*_LANDMARKS), decimal(tiny))
    if kind < 0.9:
        return decimal(Fraction(sign * round(10 ** random.uniform(1, random.choice((2, 2, 9))))))
    return site.pick(*_IRRATIONALS)


def _real(site: Site) -> str:
    return site.variable(_number(site))


def _integer(site: Site, low: int, high: int) -> str:
    return site.variable(whole(site.random.randint(low, high)))


def _function_for(site: Site, argument: str) -> str:
    function = site.pick(*_UNARY)
    while not (is_in_domain(function, site.value(argument)) or site.chance(_SHARE_OUTSIDE_DOMAIN)):
        function = site.pick(*_UNARY)
    return function


def _term(site: Site, variables: Sequence[str], depth: int) -> str:
    if depth == 0:
        return site.pick(*variables)
    inner, kind = _term(site, variables, depth - 1), site.random.random()
    if kind < 0.6 or depth == 1:
        if site.chance(0.1):
            return apply("atan2", inner, site.pick(*variables, _number(site)))
        return apply(_function_for(site, inner), inner)
    other = _term(site, variables, site.random.randint(0, 1))
    if kind < 0.9:
        return apply(site.pick("+", "-", "*", "/"), *site.random.sample((inner, other), 2))
    return apply("ite", site.bound(site.pick(*variables)), *site.random.sample((inner, other), 2))


def _claims(site: Site, term: str) -> list[str]:
    kind = site.random.random()
    if kind < 0.25:
        return [site.tie(term, site.at_point(term))]
    return site.box(term) if kind < 0.6 else [site.bound(term)]


def _disguised(site: Site, formula: str) -> str:
    """Its rival is false at the point, so the formula is still needed there."""
    variables = [name for name in site.terms if name in words_in(formula)]
    if not (variables and site.chance(_SHARE_IN_CLAUSES)):
        return formula
    variable = site.pick(*variables)
    truth = site.bound(_term(site, [variable], 1) if variable[0] == "x" else variable)
    if site.chance(0.5):
        return apply("=>", truth, formula)
    return apply("or", formula, apply("not", truth))


def _nested(site: Site) -> list[str]:
    variables = [_real(site) for _ in range(site.random.choice((1, 1, 2)))]
    depths = site.random.choices((1, 1, 2, 2, 3), k=site.random.choice((1, 1, 2)))
    return [each for depth in depths for each in _claims(site, _term(site, variables, depth))]


def _filled(site: Site, templates: Sequence[str]) -> list[str]:
    """Plants only the variables that the templates have."""
    text = " ".join(templates)
    names = {letter: _real(site) for letter in "xy" if f"{{{letter}}}" in text}
    ranges = {"k": (-3, 3), "a": (-3, 5), "b": (-9, 20), "m": (-2, 9), "n": (-2, 4)}
    for letter, ends in ranges.items():
        if f"{{{letter}}}" in text:
            names[letter] = _integer(site, *ends)
    return [each.format(**names) for each in templates]


def _related(site: Site) -> list[str]:
    first, second = _filled(site, ["{x}", site.pick(*_RELATIVES)])
    function = _function_for(site, first)
    other = function if site.chance(0.7) else _function_for(site, second)
    left, right = apply(function, first), apply(other, second)
    if site.chance(0.4):
        return _claims(site, apply(site.pick("+", "-", "*"), left, right))
    return _claims(site, left) + _claims(site, right)


def _identity(site: Site) -> list[str]:
    left, right = _filled(site, site.random.choice(laws.IDENTITIES))
    if site.value(apply("=", left, right)) and site.chance(0.7):
        return [site.tie(left, right)]
    # Where a law fails, a lemma that lacks its side condition cuts off the point.
    return _claims(site, apply("-", left, right))


def _tangency(site: Site) -> list[str]:
    tiny = Fraction(site.random.randint(-9, 9), 10 ** site.random.randint(1, 9))
    variable = site.variable(site.pick("0.0", decimal(tiny)))
    curve, tangent = (each.format(x=variable) for each in site.random.choice(laws.TANGENTS))
    if site.value(variable) == 0:
        return [site.tie(curve, tangent)]
    return [site.fact(apply(site.pick("<", "<=", ">", ">="), curve, tangent))]


def _domain_end(site: Site) -> list[str]:
    function, end = site.random.choice(laws.DOMAIN_ENDS)
    offset = Fraction(site.random.choice((-1, 0, 0, 1)), 10 ** site.random.randint(0, 12))
    variable = site.variable(apply("+", end, decimal(offset)) if offset else end)
    arguments = [variable, apply("-", variable)][: site.random.choice((1, 1, 2))]
    return [each for x in arguments for each in _claims(site, function.format(x=x))]


def _real_power(site: Site) -> list[str]:
    fraction = Fraction(site.random.randint(-5, 7), site.random.choice((1, 1, 2, 3, 3, 5)))
    exponent = site.variable(decimal(fraction)) if site.chance(0.7) else _real(site)
    base = _real(site) if site.chance(0.7) else _number(site)
    return _claims(site, apply("^", base, exponent))


def _integer_powers(site: Site) -> list[str]:
    terms = _filled(site, site.random.sample(_POWER_TERMS, site.random.choice((1, 2, 2, 3))))
    if len(terms) > 1 and site.chance(0.4):
        return [site.fact(apply(site.pick("=", "<", "<="), *terms[:2]))] + [
            site.bound(each) for each in terms[2:]
        ]
    return [each for term in terms for each in _claims(site, term)]


_SHAPES: dict[Callable[[Site], list[str]], int] = {
    _nested: 28,
    _related: 17,
    _identity: 18,
    _tangency: 5,
    _domain_end: 8,
    _real_power: 8,
    _integer_powers: 16,
}
