"""The sorts, symbols and defined functions that cases may use."""

from collections.abc import Mapping

NIBBLE = "(_ BitVec 4)"
_ROW = "(Array Int Real)"

# A symbol's letter gives its signature, so declarations follow from whatever a shrink leaves.
SIGNATURES: Mapping[str, tuple[str, str]] = {
    "x": ("", "Real"),
    "n": ("", "Int"),
    "b": ("", "Bool"),
    "t": ("", "Bool"),
    "f": ("Real", "Real"),
    "g": ("Real Real", "Real"),
    "i": ("Int", "Int"),
    "j": ("Int Int", "Int"),
    "p": ("Real", "Bool"),
    "h": ("Bool", "Real"),
    "k": ("Int Bool", "Real"),
    "m": ("Int Bool", "Int"),
    "q": ("Real Bool", "Bool"),
    "r": ("Bool Bool", "Bool"),
    "u": ("", "U"),
    "v": ("U", "Real"),
    "w": ("Real", "U"),
    "A": ("", _ROW),
    "B": ("", "(Array Real Real)"),
    "C": ("", "(Array Int Int)"),
    "D": ("", "(Array Real Bool)"),
    "E": ("", "(Array Bool Real)"),
    "F": ("", f"(Array {NIBBLE} Real)"),
    "G": ("", "(Array U Real)"),
    "H": ("", f"(Array Int {_ROW})"),
    "I": ("", "(Array Real U)"),
    "J": ("", f"(Array Int {NIBBLE})"),
    "c": (_ROW, "Real"),
    "d": ("Real", _ROW),
    "K": ("", "Colour"),
    "L": ("", "Chain"),
    "P": ("", "Record"),
    "Q": ("", "(Array Int Record)"),
    "S": ("", "Shape"),
    "e": ("Record", "Real"),
    "l": ("Chain", "Real"),
    "o": ("Real", "Shape"),
    "W": ("", NIBBLE),
    "X": ("", "(_ BitVec 8)"),
    "y": (NIBBLE, "Int"),
    "z": ("Int", NIBBLE),
}

# Each command uses only those before it. The names avoid those that z3 or cvc5 has built in.
# Every recursion ends at all arguments, since solvers differ on one that does not.
PRELUDE = (
    "(declare-sort U 0)",
    "(declare-datatype Colour ((red) (green) (blue)))",
    "(declare-datatype Chain ((end) (link (first Real) (rest Chain))))",
    "(declare-datatype Record ((record (weight Real) (amount Int) (mark Bool))))",
    "(declare-datatype Shape ((dot) (disc (radius Real)) (tile (label Record) (hue Colour))))",
    "(define-fun-rec raised ((a Real) (k Int)) Real (ite (<= k 0) 1.0 (* a (raised a (- k 1)))))",
    "(define-fun-rec factorial ((k Int)) Int (ite (<= k 0) 1 (* k (factorial (- k 1)))))",
    "(define-fun-rec squares ((k Int)) Int (ite (<= k 0) 0 (+ (* k k) (squares (- k 1)))))",
    "(define-fun-rec scaled ((a Int) (k Int)) Int (ite (<= k 0) 0 (+ a (scaled a (- k 1)))))",
    "(define-fun-rec wrapped ((a Real)) Real (ite (< a 1.0) (* a a) (wrapped (- a 1.0))))",
    "(define-fun-rec links ((c Chain)) Int (ite ((_ is end) c) 0 (+ 1 (links (rest c)))))",
    "(define-fun-rec horner ((c Chain) (a Real)) Real"
    " (ite ((_ is end) c) 0.0 (+ (first c) (* a (horner (rest c) a)))))",
    "(define-fun-rec repeated ((a Real) (k Int)) Chain"
    " (ite (<= k 0) end (link a (repeated a (- k 1)))))",
    "(define-fun-rec inside ((c Chain) (a Real)) Bool"
    " (ite ((_ is end) c) true (and (< (* (first c) (first c)) a) (inside (rest c) a))))",
    "(define-funs-rec ((ping ((a Real) (k Int)) Real) (pong ((a Real) (k Int)) Real))"
    " ((ite (<= k 0) a (* a (pong a (- k 1)))) (ite (<= k 0) 1.0 (- (ping a (- k 1)) a))))",
)
