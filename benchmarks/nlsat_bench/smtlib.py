"""Finds the commands of an SMT-LIB script that a race hides or replaces."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from nlsat_common.errors import ToolError

# A doubled quote inside a string reads as two adjacent strings, which masks the same bytes.
_COMMENT_OR_QUOTED = re.compile(rb';[^\n]*|"[^"]*"|\|[^|]*\|')
_STATUS = re.compile(rb"\(\s*set-info\s+:status(?=[\s)])([^()]*)\)")
_CHECK = re.compile(rb"\(\s*check-sat(-using|-assuming)?(?=[\s()])")
# Besides the checks: what would give an answer away, end the script, or print among the answers.
_EDITED = re.compile(
    rb"\(\s*(check-sat(?:-using|-assuming)?|set-info\s+:status|exit|echo|eval|get-[a-z-]+)(?=[\s()_])"
)
_PARENTHESIS = re.compile(rb"[()]")

Span = tuple[int, int]


@dataclass(frozen=True)
class Outline:
    """Where a script states its answer and asks its first question."""

    status: str | None
    status_commands: tuple[Span, ...]
    check_start: int
    assumptions: Span | None
    check_count: int


def outline(script: bytes) -> Outline:
    code = _COMMENT_OR_QUOTED.sub(_mask, script)
    checks = list(_commands(code, b"check-sat", _CHECK))
    if not checks:
        raise ToolError("it has no (check-sat) command")
    check = checks[0]
    statuses = list(_commands(code, b":status", _STATUS))
    earlier = [command for command in statuses if command.start() < check.start()]
    # A status that follows the only question can mean no other.
    relevant = earlier or (statuses if len(checks) == 1 else [])
    return Outline(
        status=_stated_answer(script, relevant[-1]) if relevant else None,
        status_commands=tuple(command.span() for command in earlier),
        check_start=check.start(),
        assumptions=_list_contents(code, check.end()) if check[1] == b"-assuming" else None,
        check_count=len(checks),
    )


def question(script: bytes, parts: Outline, check_command: str) -> bytes:
    """The script without its status, ending with `check_command` in place of its first check."""
    pieces = []
    position = 0
    for start, end in parts.status_commands:
        # Keeping the line breaks keeps the line numbers in a solver's messages right.
        pieces += [script[position:start], b"\n" * script.count(b"\n", start, end)]
        position = end
    pieces.append(script[position : parts.check_start])
    if parts.assumptions:
        pieces.append(b"(assert (and true true %b))" % script[slice(*parts.assumptions)])
    pieces.append(check_command.encode() + b"\n")
    return b"".join(pieces)


def check_statuses(script: bytes) -> list[str | None]:
    """For each check that is reached, the answer stated since the check before it."""
    code = _COMMENT_OR_QUOTED.sub(_mask, script)
    statuses: list[str | None] = []
    stated = None
    for name, (start, _) in _edited_commands(code):
        if name == b"exit":
            break
        if name.startswith(b"check-sat"):
            statuses.append(stated)
            stated = None
        elif status := _STATUS.match(code, start):
            stated = _stated_answer(script, status)
    if not statuses:
        raise ToolError("it ends before its first (check-sat) command")
    # A status that follows the only question can mean no other.
    return [statuses[0] or stated] if len(statuses) == 1 else statuses


def all_questions(script: bytes) -> bytes:
    """The script without statuses, and such that it prints one line for each check and no other."""
    pieces: list[bytes] = []
    position = 0
    for name, (start, end) in _edited_commands(_COMMENT_OR_QUOTED.sub(_mask, script)):
        if name == b"exit":
            return b"".join([*pieces, script[position:start], b"\n"])
        if name not in (b"check-sat", b"check-sat-assuming"):
            stand_in = b"(check-sat)" if name == b"check-sat-using" else b""
            pieces += [script[position:start], stand_in, b"\n" * script.count(b"\n", start, end)]
            position = end
    return b"".join([*pieces, script[position:]])


def first_list(text: bytes) -> bytes | None:
    """The text up to the end of its first list, if that is closed."""
    end = _list_end(_COMMENT_OR_QUOTED.sub(_mask, text), 0)
    return None if end is None else text[: end + 1]


def _edited_commands(code: bytes) -> Iterator[tuple[bytes, Span]]:
    """Inside a command, a name such as eval is the script's own function."""
    depth = position = 0
    for command in _EDITED.finditer(code):
        start = command.start()
        depth += code.count(b"(", position, start) - code.count(b")", position, start)
        position = start
        if depth <= 0:
            end = _list_end(code, start)
            if end is None:
                raise ToolError(f"its ({command[1].split()[0].decode()}) is not closed")
            yield command[1], (start, end + 1)


def _mask(token: re.Match[bytes]) -> bytes:
    filler = b" " if token[0].startswith(b";") else b"_"
    return filler * len(token[0])


def _commands(code: bytes, keyword: bytes, pattern: re.Pattern[bytes]) -> Iterator[re.Match[bytes]]:
    """Looks for the rare keyword first: trying `pattern` at every parenthesis is far slower."""
    position = code.find(keyword)
    while position >= 0:
        command = pattern.match(code, code.rfind(b"(", 0, position))
        if command and command.end() > position:
            yield command
        position = code.find(keyword, position + 1)


def _stated_answer(script: bytes, command: re.Match[bytes]) -> str | None:
    value = command[1].strip()
    start = command.start(1) + command[1].index(value)
    answer = script[start : start + len(value)].strip(b'"|').decode(errors="replace").lower()
    return answer if answer in ("sat", "unsat") else None


def _list_contents(code: bytes, position: int) -> Span:
    end = _list_end(code, position)
    if end is None:
        raise ToolError("its (check-sat-assuming) lacks a complete list of assumptions")
    return code.index(b"(", position) + 1, end


def _list_end(code: bytes, position: int) -> int | None:
    """Where the list that opens next is closed."""
    depth = 0
    for parenthesis in _PARENTHESIS.finditer(code, position):
        depth += 1 if parenthesis[0] == b"(" else -1
        if depth == 0:
            return parenthesis.start()
        if depth < 0:
            break
    return None
