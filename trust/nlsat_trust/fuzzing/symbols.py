"""The declarations of symbols, and the sorts of terms."""

import re
from collections.abc import Collection

from ..sexpr import Sexpr, parse, spell
from .prelude import RESULT_SORTS, prelude_for
from .signatures import SIGNATURES

QUANTIFIERS = ("exists", "forall")
OTHER_QUANTIFIER = {"forall": "exists", "exists": "forall"}
GUARD_CONNECTIVE = {"forall": "=>", "exists": "and"}
COMPARISONS = ("=", "distinct", "<", "<=", ">", ">=")
WORD_PREDICATES = (
    *("bvult", "bvule", "bvugt", "bvuge", "bvslt", "bvsle", "bvsgt", "bvsge"),
    *("bvuaddo", "bvsaddo", "bvusubo", "bvssubo", "bvumulo", "bvsmulo", "bvsdivo"),
)
_CONNECTIVES = ("true", "false", "and", "or", "not", "xor", "=>")
_RESULT_SORTS = {
    **dict.fromkeys((*_CONNECTIVES, *COMPARISONS, *WORD_PREDICATES, "is_int", "bvnego"), "Bool"),
    **dict.fromkeys(("to_int", "bv2nat", "sbv_to_int"), "Int"),
    **dict.fromkeys(("to_real", "pi", "euler", "root-obj"), "Real"),
    **RESULT_SORTS,
}
# After # comes a bit-vector, such as #b01.
_SYMBOL = re.compile(r"(?<!#)\b[A-Za-z]\d+\b")


def symbols_in(text: str) -> list[str]:
    return sorted(set(_SYMBOL.findall(text)))


def free_symbols(term: Sexpr) -> set[str]:
    if isinstance(term, str):
        return set(_SYMBOL.findall(term))
    if term and term[0] in QUANTIFIERS:
        return free_symbols(term[2]) - free_symbols(term[1])
    return set().union(*map(free_symbols, term))


def is_function(symbol: str) -> bool:
    return bool(SIGNATURES[symbol[0]][0])


def constant_letter(sort: str) -> str:
    return next(letter for letter, signature in SIGNATURES.items() if signature == ("", sort))


def declarations(text: str, omitted: Collection[str] = ()) -> list[str]:
    symbols = [each for each in symbols_in(text) if each not in omitted]
    return [*shared_declarations(text), *map(declaration, symbols)]


def declaration(symbol: str) -> str:
    return "(declare-fun {} ({}) {})".format(symbol, *SIGNATURES[symbol[0]])


def shared_declarations(text: str) -> list[str]:
    """The sorts and recursive functions that the text and its symbols need."""
    letters = {symbol[0] for symbol in symbols_in(text)}
    return prelude_for(" ".join([text, *(sort for each in letters for sort in SIGNATURES[each])]))


def sort_of(term: Sexpr) -> str:
    head = term if isinstance(term, str) else term[0]
    if not isinstance(head, str):
        return _sort_of_indexed(head, term[1])
    if head in _RESULT_SORTS:
        return _RESULT_SORTS[head]
    if head[0].isdigit():
        return "Real" if "." in head else "Int"
    if head.startswith("#b"):
        return _word(len(head) - 2)
    if head[1:].isdigit():
        return SIGNATURES[head[0]][1]
    return _sort_from_arguments(term)


def width_of(sort: str) -> int:
    """It is 0 for any sort but a bit-vector."""
    return int(sort.split()[-1][:-1]) if sort.startswith("(_ BitVec ") else 0


def without_patterns(term: Sexpr) -> Sexpr:
    if isinstance(term, str):
        return term
    return without_patterns(term[1]) if term[:1] == ("!",) else tuple(map(without_patterns, term))


def _sort_from_arguments(term: Sexpr) -> str:
    match term:
        case ("select", array, _):
            return spell(parse(sort_of(array))[2])
        case ("store" | "!", first, *_):
            return sort_of(first)
        case ("concat", high, low):
            return _word(width_of(sort_of(high)) + width_of(sort_of(low)))
        case ("match", _, branches):
            return sort_of(branches[0][1])
    return sort_of(term[-1])


def _sort_of_indexed(head: Sexpr, argument: Sexpr) -> str:
    match head:
        case ("as", "const", sort):
            return spell(sort)
        case ("_", "is", _):
            return "Bool"
        case ("_", "int2bv", str(width)):
            return _word(int(width))
        case ("_", "extract", str(high), str(low)):
            return _word(int(high) - int(low) + 1)
        case ("_", "zero_extend" | "sign_extend", str(added)):
            return _word(width_of(sort_of(argument)) + int(added))
    return sort_of(argument)


def _word(width: int) -> str:
    return f"(_ BitVec {width})"
