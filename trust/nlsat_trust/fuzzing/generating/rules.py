"""The terms of each theory beyond arithmetic, as rules of a grammar.

A theory is a list of topics. A case takes one or two, so that its few terms meet. Each topic has a
rule that gives a number.
"""

from ..signatures import SIGNATURES
from ..symbols import WORD_PREDICATES

Topic = tuple[str, ...]


def _array(array: str, index: str, element: str, default: str, *others: str) -> Topic:
    """The default is a literal, or a hole, which cvc5 does not take."""
    store = f"(store {array} {index} {element})"
    return (
        f"(select {array} {index})",
        f"(select {store} {index})",
        store,
        store,
        f"((as const {SIGNATURES[array][1]}) {default})",
        f"(ite b {array} {array})",
        f"(= {array} {array})",
        *others,
    )


def _words(*operators: str) -> Topic:
    return (
        *(f"({each} W W)" for each in operators),
        *(f"({reader} ({each} W W))" for each in operators for reader in ("bv2nat", "sbv_to_int")),
        "((_ int2bv 4) n)",
        "((_ int2bv 4) (* n n))",
        "(= W W)",
    )


ARRAYS = (
    _array("A", "n", "x", "0.0"),
    _array("A", "n", "x", "x", "(c0 A)", "(d0 x)"),
    _array("B", "x", "x", "1.0"),
    _array("B", "x", "x", "x"),
    _array("C", "n", "n", "0"),
    _array("D", "x", "b", "false", "(ite (select D x) x x)"),
    _array("E", "b", "x", "2.0"),
    _array("F", "W", "x", "0.0", "((_ int2bv 4) n)", "(bvadd W W)"),
    _array("G", "u", "x", "0.0", "(w0 x)"),
    _array("H", "n", "A", "A", "(select (select H n) n)", "(store A n x)"),
    _array("I", "x", "u", "u", "(v0 (select I x))"),
    _array("J", "n", "W", "#b0000", "(bv2nat (select J n))"),
)

_RECORDS = ("(record x n b)", "(weight P)", "(amount P)", "(mark P)", "(= P P)", "(ite b P P)")
_CHAINS = ("end", "(link x L)", "(link x L)", "(rest L)", "((_ is link) L)", "(= L L)")
_SHAPES = ("dot", "(disc x)", "(tile P K)", "(radius S)", "((_ is disc) S)", "(= S S)")
DATATYPES = (
    (*_RECORDS, "((_ update-field weight) P x)", "((_ update-field amount) P n)", "(e0 P)"),
    (*_RECORDS, "(select Q n)", "(store Q n P)", "(weight (select Q n))"),
    (*_CHAINS, "(first L)", "(first (rest L))", "(l0 L)", "(ite b L L)"),
    (
        *_CHAINS,
        "(match L ((end x) ((link x8 L8) (* x8 x))))",
        "((_ update-field first) L x)",
        "(first L)",
    ),
    (*_SHAPES, "(o0 x)", "(weight (label S))", "(record x n b)", "(ite b S S)"),
    (
        *_SHAPES,
        "(match S ((dot x) ((disc x8) (* x8 x8)) ((tile P8 K8) (weight P8))))",
        "((_ update-field radius) S x)",
    ),
    (
        *("red", "green", "(hue S)", "(ite b K K)", "(distinct K K K)", "((_ is blue) K)"),
        "(match K ((red x) (green x) (blue x)))",
        "(ite (= K K) n n)",
    ),
)

WORDS = (
    _words("bvadd", "bvsub"),
    _words("bvmul"),
    _words("bvudiv", "bvurem"),
    _words("bvsdiv", "bvsrem", "bvsmod"),
    _words("bvshl", "bvlshr", "bvashr"),
    (*_words("bvand", "bvor", "bvxor"), "(bvnot W)", "(bvneg W)", "((_ rotate_left 1) W)"),
    (
        *("(concat W W)", "((_ zero_extend 4) W)", "((_ sign_extend 4) W)", "((_ int2bv 8) n)"),
        *("((_ extract 3 0) X)", "((_ extract 5 2) X)", "(bvmul X X)", "(bvadd X X)"),
        *("(bv2nat X)", "(sbv_to_int X)", "(bv2nat W)", "(bvult X X)"),
    ),
    (
        *(f"({each} W W)" for each in WORD_PREDICATES),
        *("(bvnego W)", "((_ int2bv 4) n)", "(ite b W W)", "(bv2nat W)", "(sbv_to_int W)"),
    ),
    ("(y0 W)", "(z0 n)", "(bv2nat W)", "((_ int2bv 4) n)", "(bvmul W W)", "(bvsle W W)"),
)

# A counter is a constant in a small box. One that recursion gave could take for ever to unfold.
RECURSION = (
    ("(raised x n0)", "(raised x 2)", "(raised x n2)"),
    ("(factorial n0)", "(squares n0)", "(squares (+ n2 1))"),
    ("(scaled n n0)", "(scaled n n2)"),
    ("(wrapped x0)", "(wrapped (+ x2 2.0))"),
    ("(ping x n0)", "(pong x n0)", "(ping x 3)"),
    (*_CHAINS, "(horner L x)", "(links L)", "(repeated x n0)"),
    (*_CHAINS, "(horner L x)", "(inside L x)", "(inside L x)"),
)
