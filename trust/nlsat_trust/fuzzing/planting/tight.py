"""Statements on the edge of truth, where a refutation that is slightly off gives a wrong unsat.

Each generator gives hypotheses and the denial of a conclusion. If the statement `is_true`, they
have no model. Otherwise it is only just false, and the planted point shows that.
"""

import re
from fractions import Fraction

from ...sexpr import Sexpr, parse, spell
from .notation import expanded, filled
from .plant import Plant, Term

_MOST_VARIABLES = 6
_MARGINS = (Fraction(1, 10), Fraction(1, 1000), Fraction(1, 10**12))
_POINTS_PER_WEAKENING = 100

# Each maps [0, 1] into itself and its ends to its ends, for an input w in [0, 1] that is 1.
_RISING_MAPS = ("(* t t)", "(* t (- 2 t))", "(* 0.5 t (+ t 1))", "(/ (* 2 t) (+ t 1))", "(* t w)")
# These also take 1/2 to an end, so that a bound is attained inside the interval.
_FOLDING_MAPS = ("(* 4 t (- 1 t))", "(- 1 (* 4 t (- 1 t)))")

# Each is a contradiction, with the denied conclusion last.
_INTEGER_LAWS = (
    "(< 0 b) (< 0 c) (distinct (div (div a b) c) (div a (* b c)))",
    "(< 0 b) (< 0 c) (distinct (mod (mod a (* b c)) b) (mod a b))",
    "(< 0 b) (< 0 c) (distinct (div (* a c) (* b c)) (div a b))",
    "(< 0 b) (< 0 c) (distinct (mod (* a c) (* b c)) (* c (mod a b)))",
    "(< 0 b) (< 0 c) (= (mod a b) 0) (= (mod b c) 0) (< 0 (mod a c))",
    "(< 0 c) (= (mod a c) 0) (= (mod b c) 0) (< a b) (< b (+ a c))",
    "(< 0 c) (<= a b) (< (div b c) (div a c))",
    "(< 0 b) (< a (* b c)) (<= c (div a b))",
    "(< 0 b) (< (* b (div (- (+ a b) 1) b)) a)",
    "(<= 0 c) (< c w) (distinct (div (+ (* r w) c) w) r)",
    "(<= 0 c) (< c w) (distinct (mod (+ (* r w) c) w) c)",
    "(<= 0 c) (< c w) (< r h) (<= (* h w) (+ (* r w) c))",
    "(<= 0 c) (< c w) (<= 0 d) (< d w) (= (+ (* r w) c) (+ (* s w) d)) (distinct r s)",
)
_REAL_LAWS = (
    "(< 0 c) (<= (* a c) (* b c)) (< b a)",
    "(distinct c 0) (= (* a a c) (* b c)) (< b 0)",
    "(distinct a 0) (= (* a c) b) (= (* a d) b) (distinct (* c c) (* d d))",
    "(distinct b 0) (distinct (* (/ a b) b c) (* a c))",
    "(< 0 a) (< a b) (< 0 c) (<= (/ c a) (/ c b))",
    "(< 0 a) (< 0 b) (< (+ (/ a b) (/ b a)) 2)",
    "(<= 0 u) (= (* u u) (+ (* a a) b)) (< 0 b) (<= u a)",
    "(<= 0 u) (<= 0 a) (<= 0 b) (= (* u u) (* a b)) (< (+ a b) (* 2 u))",
    "(<= 0 u) (<= 0 v) (= (* u u) a) (= (* v v) (+ a b)) (< 0 b) (<= v u)",
)


def statement(plant: Plant, is_true: bool) -> list[Term]:
    plant.sort = "Int" if plant.chance(0.25) else "Real"
    if plant.sort == "Int":
        return _law(plant, is_true)
    return plant.random.choice((*[_inequality] * 4, _chain, _chain, _orbit, _law))(plant, is_true)


def _denial(plant: Plant, gap: Term, is_true: bool) -> Term:
    """For a gap that is never negative, and zero at the planted point."""
    if plant.chance(0.8):
        return filled(plant, "(< g 0)" if is_true else "(<= g 0)", g=gap)
    margin = plant.number(plant.random.choice(_MARGINS))
    return filled(plant, "(<= g (- m))" if is_true else "(< g m)", g=gap, m=margin)


class _Region:
    """Hypotheses, with the `slacks` that they keep from being negative."""

    def __init__(self, plant: Plant) -> None:
        self._plant = plant
        random = plant.random
        self._variables = [plant.variable() for _ in range(random.randint(2, 4))]
        self.hypotheses: list[Term] = []
        self.slacks: list[Term] = []
        shape = random.choice(("space", "curved", "orthant", "simplex", "box"))
        if shape == "curved":
            for _ in range(random.randint(2, 3)):
                self._bound(self._vanishing())
        elif shape != "space":
            for each in self._variables:
                self._bound(filled(plant, "(- x c)", x=each, c=plant.number(each.value)))
        if shape == "box":
            for each in self._variables:
                self._bound(filled(plant, "(- c x)", x=each, c=plant.number(each.value)))
        elif shape == "simplex":
            total = plant.apply("+", *self._variables)
            slack = plant.apply("-", plant.number(total.value), total)
            if plant.chance(0.5):
                self._bound(slack)
            else:
                self._require("(= s 0)", s=slack)

    def gap(self) -> Term:
        """It is nowhere negative in the region, and zero at the planted point."""
        random = self._plant.random
        other = random.choice((self._square, self._product, self._fraction, self._root))
        kinds = random.choices((self._square, self._product, other), k=random.randint(0, 2))
        return expanded(self._plant, self._plant.joined("+", [each() for each in (other, *kinds)]))

    def _require(self, template: str, **terms: Term) -> None:
        self.hypotheses.append(filled(self._plant, template, **terms))

    def _bound(self, vanishing: Term) -> None:
        """Half of the bounds go through the point, which puts it on an edge or a vertex."""
        plant = self._plant
        room = plant.number(plant.random.choice((0, 0, 1, 2)))
        slack = expanded(plant, plant.apply("+", vanishing, room))
        self.slacks.append(slack)
        self._require("(< 0 s)" if slack.value and plant.chance(0.3) else "(<= 0 s)", s=slack)

    def _vanishing(self, degrees: tuple[int, ...] = (1, 1, 2)) -> Term:
        plant, random = self._plant, self._plant.random
        count = random.randint(1, 2)
        factors = [random.sample(self._variables, random.choice(degrees)) for _ in range(count)]
        term = plant.joined("+", [plant.monomial(each) for each in factors])
        return plant.apply("-", term, plant.number(term.value))

    def _slack(self) -> Term:
        return self._plant.random.choice(self.slacks) if self.slacks else self._square()

    def _square(self) -> Term:
        return filled(self._plant, "(* p p)", p=self._vanishing())

    def _product(self) -> Term:
        touching = [each for each in self.slacks if not each.value]
        first = self._plant.random.choice([*touching, self._square()])
        others = [self._slack() for _ in range(self._plant.random.choice((1, 1, 2)))]
        return self._plant.apply("*", first, *others[: 2 if first in touching else 1])

    def _fraction(self) -> Term:
        """The distance of p^2/q from its tangent plane."""
        plant = self._plant
        p, q = plant.random.choice(self._variables), self._slack()
        if q.value:
            self._require("(distinct q 0)", q=q)
        else:
            q = filled(plant, "(+ q 1)", q=q)
        slope = plant.number(Fraction(p.value, q.value))
        return filled(plant, "(- (+ (/ (* p p) q) (* t t q)) (* 2 t p))", p=p, q=q, t=slope)

    def _root(self) -> Term:
        """The distance of a square root from its tangent, or of a norm from a projection."""
        plant = self._plant
        if len(plant.point) == _MOST_VARIABLES:
            return self._square()
        size = plant.random.choice((0, 1, 2, Fraction(1, 2)))
        terms = {"u": plant.variable(value=size), "r": plant.number(size)}
        terms |= {"p": self._vanishing((1,)), "q": self._vanishing((1,))}
        self._require("(<= 0 u)", **terms)
        if plant.chance(0.5):
            self._require("(= (* u u) (+ p (* r r)))", **terms)
            return filled(plant, "(- (+ p (* 2 r r)) (* 2 r u))", **terms)
        self._require("(= (* u u) (+ (* (+ p r) (+ p r)) (* q q)))", **terms)
        return filled(plant, "(- u (+ p r))", **terms)


def _inequality(plant: Plant, is_true: bool) -> list[Term]:
    region = _Region(plant)
    cases = [_denial(plant, region.gap(), is_true)]
    if plant.chance(0.25):
        # This case can be refuted, which must not close the other.
        cases.insert(plant.random.randint(0, 1), _denial(plant, region.gap(), is_true=True))
    return [*region.hypotheses, plant.joined("or", cases)]


def _chain(plant: Plant, is_true: bool) -> list[Term]:
    """The maps act on t, the place of a variable in an interval."""
    random = plant.random
    low, width = random.choice((0, 0, -1, 2)), random.choice((1, 1, 2, Fraction(1, 2)))
    terms = {"l": plant.number(low), "d": plant.number(width), "w": plant.variable(value=1)}
    # Only if all maps rise does the highest start give the highest end, whatever that start is.
    is_rising = plant.chance(0.5)
    kinds = random.sample(_RISING_MAPS + (() if is_rising else _FOLDING_MAPS), random.randint(1, 2))
    maps = random.choices(kinds, k=random.randint(3, 8))
    top = random.choice((1, Fraction(1, 2), Fraction(2, 3))) if is_rising else 1
    start = Fraction(1, 2) if maps[0] in _FOLDING_MAPS else top
    state = plant.variable(value=low + width * start)
    facts = [filled(plant, "(<= l x h)", x=state, h=plant.number(low + width * top), **terms)]
    if any("w" in each for each in maps):
        facts.append(filled(plant, "(<= 0 w 1)", **terms))
    for each in maps:
        place = filled(plant, "(* (- x l) (/ 1 d))", x=state, **terms)
        image = expanded(plant, filled(plant, f"(+ l (* d {each}))", t=place, **terms))
        state = plant.variable(value=image.value)
        facts.append(plant.apply("=", state, image))
    gap = "(- x l)" if state.value == low else "(- e x)"
    end = plant.number(state.value)
    return [*facts, _denial(plant, filled(plant, gap, x=state, e=end, **terms), is_true)]


def _orbit(plant: Plant, is_true: bool) -> list[Term]:
    """It never leaves the unit disc. Bounds on single variables cannot show that; induction can."""
    random = plant.random
    a, b = random.choice(((5, 0), (0, -5), (3, 4), (-4, 3)))
    x, y = (plant.variable(value=Fraction(each, 5)) for each in (a, b))
    gap = "(- 1 (+ (* x x) (* y y)))"
    facts = [filled(plant, f"(<= 0 {gap})", x=x, y=y)]
    step = random.sample(("(- (* x x) (* y y))", f"(* {random.choice((2, -2))} x y)"), 2)
    for _ in range(random.randint(3, 8)):
        images = [filled(plant, each, x=x, y=y) for each in step]
        x, y = (plant.variable(value=each.value) for each in images)
        facts += [plant.apply("=", x, images[0]), plant.apply("=", y, images[1])]
    return [*facts, _denial(plant, filled(plant, gap, x=x, y=y), is_true)]


def _law(plant: Plant, is_true: bool) -> list[Term]:
    random = plant.random
    law = random.choice(_INTEGER_LAWS if plant.sort == "Int" else _REAL_LAWS)
    forms = {
        letter: random.choice(("x", "x", "x", "x", "(+ x 1)", "(- x)"))
        for letter in sorted(set(re.findall(r"\b[a-z]\b", law)))
    }
    # Not every weakening has a small model, but some weakening of each law has.
    while True:
        parts = list(parse(f"({law})"))
        if not is_true:
            index = random.randrange(len(parts))
            is_dropped = index < len(parts) - 1 and plant.chance(0.25)
            parts[index : index + 1] = [] if is_dropped else [_weakened(parts[index])]
        for _ in range(_POINTS_PER_WEAKENING):
            plant.clear()
            terms = {key: filled(plant, form, x=plant.variable()) for key, form in forms.items()}
            if is_true or all(filled(plant, spell(each), **terms).value for each in parts):
                return [filled(plant, spell(each), **terms) for each in parts]


def _weakened(atom: Sexpr) -> Sexpr:
    """By as little as integers allow. A disequation has no weaker neighbour."""
    match atom:
        case ("<" | "=", left, right):
            return ("<=", left, right)
        case ("<=", left, right):
            return ("<=", left, ("+", right, "1"))
    return atom
