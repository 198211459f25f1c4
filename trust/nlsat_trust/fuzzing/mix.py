"""The families of cases, and how often each is drawn."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from .api import incremental, medley
from .api.calls import NARROW_LOGIC, SIMPLE_SOLVER, CallSequence
from .case import AS_DEFAULT, ENGINE, ORDER, PRIORITY, RLIMIT, THREADS, Assertion, Case, Rerun
from .generating import games, integer_games, optima, quantifiers, rules, templates
from .generating.axioms import axioms
from .generating.combination import combined
from .generating.dice import Dice
from .generating.formulas import as_assertions, draw_formulas
from .pairs import Pair
from .planting import border, hard, tight, transcendental
from .planting.plant import Plant, Term

Trial = Case | Pair | CallSequence
Settings = Mapping[str, str]

# These find faults of the peers, and of the evaluator that checks our models.
_SHARE_FOR_EVERY_PEER = 0.04
_SHARE_REPLAYED_ON_STOCK = 0.01
_SHARE_OF_MEDLEYS = 0.15
# To compare a result with its input costs the peers several times what the case does.
_SHARE_WITH_CLAUSE_QE = 0.15
# A limit is what leaves an optimum in an interval.
_SHARE_OF_OPTIMA_CUT_SHORT = 0.15
_RLIMIT_EXPONENTS = (2.5, 4.5)

_REAL_QUANTIFIERS = {
    games.game: 40,
    quantifiers.one_quantifier: 3,
    quantifiers.quantifiers_in_a_circuit: 3,
    templates.template: 14,
    templates.wide_template: 4,
    templates.invariant: 4,
}
_QUANTIFIERS = {
    **_REAL_QUANTIFIERS,
    integer_games.bounded_game: 18,
    integer_games.unbounded_game: 9,
    integer_games.mixed_game: 5,
}


@dataclass(frozen=True)
class Family:
    draw: Callable[[Random, Settings], Trial]
    weight: float
    share_at_defaults: float = 0.0
    """Of its cases, which then leave the options in `default_keys` alone."""
    default_keys: tuple[str, ...] = (ENGINE, ORDER)
    engine: str | None = None
    """Most of its cases run on this one alone, if the binary offers it."""
    is_mostly_tuned: bool = False
    """At the default thresholds, a small case would never leave the first method."""
    rlimit: int | None = None
    """For each case, where many would otherwise run until the timeout."""


def _small(random: Random, settings: Settings) -> Case:
    return _for_peers(draw_formulas(random), random, settings)


def _for_peers(formulas: list[str], random: Random, settings: Settings) -> Case:
    assertions = as_assertions(formulas, random)
    return Case(assertions, settings, asks_every_peer=random.random() < _SHARE_FOR_EVERY_PEER)


def _theory(grow: Callable[[Dice], list[str]], weight: float) -> Family:
    def draw(random: Random, settings: Settings) -> Case:
        return _for_peers(grow(Dice(random)), random, settings)

    # An engine that gives up on one query leaves the whole combination undecided.
    return Family(draw, weight, share_at_defaults=0.7, default_keys=(ENGINE,))


def _planted(grow: Callable[[Plant], list[Term]], random: Random, settings: Settings) -> Case:
    plant = Plant(random)
    formulas = [term.text for term in grow(plant)]
    return Case(as_assertions(formulas, random), settings, plant.point)


def _tight(random: Random, settings: Settings) -> Case:
    if random.random() < 0.5:
        return _planted(partial(tight.statement, is_true=False), random, settings)
    formulas = [term.text for term in tight.statement(Plant(random), is_true=True)]
    return _for_peers(formulas, random, settings)


def _transcendental(random: Random, settings: Settings) -> Case:
    formulas, terms = transcendental.draw_problem(random)
    return Case(as_assertions(formulas, random), settings, reruns=Rerun.NONE, planted_terms=terms)


def _quantifiers(random: Random, settings: Settings) -> Case:
    (grow,) = random.choices(list(_QUANTIFIERS), list(_QUANTIFIERS.values()))
    reruns = Rerun.NONE
    if grow in _REAL_QUANTIFIERS:
        reruns = Rerun.FULL_ELIMINATION
        if random.random() < _SHARE_WITH_CLAUSE_QE:
            reruns |= Rerun.CLAUSE_QE
    return Case(as_assertions(grow(Dice(random)), random), settings, reruns=reruns)


def _optima(random: Random, settings: Settings) -> Case:
    formulas, objectives = optima.draw_problem(Dice(random))
    own = {AS_DEFAULT: "true", PRIORITY: random.choice(("lex", "box"))}
    if random.random() < _SHARE_OF_OPTIMA_CUT_SHORT:
        own[RLIMIT] = str(round(10 ** random.uniform(*_RLIMIT_EXPONENTS)))
    assertions = as_assertions(formulas, random)
    return Case(assertions, {**own, **settings}, objectives=objectives, reruns=Rerun.NONE)


def _aimed_above_the_engines(draw: Callable[[Random, Settings], Case], weight: float) -> Family:
    # Alone, most engines would give up before the code that these cases aim at.
    return Family(draw, weight, 0.9, default_keys=(ENGINE, THREADS), is_mostly_tuned=True)


def _pair(random: Random, settings: Settings) -> Pair:
    if random.random() < 0.5:
        return Pair(_small(random, settings), random.getrandbits(32))
    # With two facts negated the status is unknown, and the case may be too large for the peers.
    plant = Plant(random)
    grow = random.choice((border.sparse_clauses, border.functions_of_booleans, border.definitions))
    facts = grow(plant)
    for index in random.sample(range(len(facts)), min(len(facts), 2)):
        facts[index] = plant.apply("not", facts[index])
    assertions = as_assertions([term.text for term in facts], random)
    return Pair(Case(assertions, settings), random.getrandbits(32))


def _exceeds_narrow_logic(sequence: CallSequence) -> bool:
    formulas = tuple(Assertion(each) for call in sequence.calls for each in call.formulas)
    return Case(formulas, {}).has_theories_beyond_arrays


def _sequence(random: Random, settings: Settings) -> CallSequence:
    is_medley = random.random() < _SHARE_OF_MEDLEYS
    sequence = (medley.draw_sequence if is_medley else incremental.draw_sequence)(random, settings)
    if sequence.kind == NARROW_LOGIC and _exceeds_narrow_logic(sequence):
        sequence = replace(sequence, kind=SIMPLE_SOLVER)
    return replace(sequence, asks_every_peer=random.random() < _SHARE_REPLAYED_ON_STOCK)


API = "api"
OPTIMA = "optima"
# The weights are percentages. The costly families are rare, so that none takes most of the time.
FAMILIES: Mapping[str, Family] = {
    "small": Family(_small, 27),
    "sparse": Family(partial(_planted, border.sparse_clauses), 16),
    "functions": Family(partial(_planted, border.functions_of_booleans), 8),
    "definitions": Family(partial(_planted, border.definitions), 8),
    "arrays": _theory(partial(combined, rules.ARRAYS), 5),
    "datatypes": _theory(partial(combined, rules.DATATYPES), 5),
    "words": _theory(partial(combined, rules.WORDS), 4),
    "axioms": _theory(axioms, 3),
    "recursion": _theory(partial(combined, rules.RECURSION), 3),
    # Only engine=auto goes on to later engines, and only the default order has probes.
    "hard": Family(partial(_planted, hard.hard_problem), 2, share_at_defaults=0.7),
    "tight": Family(_tight, 5, engine="identities"),
    "quantifiers": _aimed_above_the_engines(_quantifiers, 2),
    OPTIMA: _aimed_above_the_engines(_optima, 2),
    "transcendental": Family(_transcendental, 2, 0.85, (ENGINE, THREADS), rlimit=30_000),
    "pairs": Family(_pair, 5),
    # An engine that gives up has no core, or leaves one larger than it need be. Starting threads
    # costs more than most checks do.
    API: Family(_sequence, 3, share_at_defaults=0.85, default_keys=(ENGINE, THREADS)),
}
