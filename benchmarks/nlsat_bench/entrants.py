"""Turns `[NAME:] SOLVER [SETTING...]` into a command line."""

import os
import re
import shlex
import shutil
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from nlsat_common import installing
from nlsat_common.certificates import CHECKER, PROOF_OPTION, checker_beside
from nlsat_common.errors import ToolError
from nlsat_common.text import printable

INPUT_PLACEHOLDER = "{}"
CERTIFICATE_PLACEHOLDER = "{certificate}"
# An entrant that verifies echoes this, so that no echo of the script passes for its answer.
START_OF_CHECK = "bench: the check begins"

_Z3_CHECKS = {
    "clause-nlsat": "(check-sat-using clause-nlsat)",
    "qfnra-nlsat": "(check-sat-using qfnra-nlsat)",
    "z3": "(check-sat)",
}
_ASK_FOR_REASON = "(get-info :reason-unknown)"
# With these, a solver answers the plain checks of a script.
_SETTINGS_FOR_SCRIPTS: dict[str, tuple[str, ...]] = {
    "clause-nlsat": ("clause_nlsat.as_default=true",),
    "z3": (),
    "cvc5": ("incremental=true",),
}
_OBSTACLES_TO_OPTIMISING = {
    "qfnra-nlsat": "Z3 gives a tactic only the assertions",
    "cvc5": "it has no minimize or maximize",
}
_SOLVERS = (*_Z3_CHECKS, "cvc5", "command")
_NAME = re.compile(r"\s*([^:=/]+?)\s*:\s+")
_SETTING = re.compile(r"\w[\w.-]*=.+")


@dataclass(frozen=True)
class Entrant:
    name: str
    solver: str
    configuration: str
    # Holds INPUT_PLACEHOLDER where the problem's file goes.
    command: tuple[str, ...]
    version_command: tuple[str, ...]
    # The files whose content decides whether this is still the same solver.
    program_files: tuple[Path, ...]
    check_command: str = "(check-sat)"
    # With one, the command holds CERTIFICATE_PLACEHOLDER where the certificate's file goes.
    checker: Path | None = None
    # Whether the check command holds (get-objectives).
    prints_optima: bool = False


def parse(
    description: str,
    our_binary: Path | None = None,
    whole_scripts: bool = False,
    objectives: bool = False,
) -> Entrant:
    """Installs or builds the solver if need be. `our_binary` stands in for build/bin/z3."""
    label = _NAME.match(description)
    try:
        words = shlex.split(description[label.end() :] if label else description)
    except ValueError as error:
        raise ToolError(f"entrant '{description}': {error}") from error
    if not words or words[0] not in _SOLVERS:
        raise ToolError(f"entrant '{description}' must start with one of {', '.join(_SOLVERS)}")
    solver, *arguments = words
    name = printable(label[1]) if label else None
    if solver == "command":
        command = _command(name, arguments)
        return _optimising(command) if objectives else command
    for setting in arguments:
        if not _SETTING.fullmatch(setting):
            raise ToolError(f"entrant '{description}': '{setting}' is not of the form KEY=VALUE")
    name = name or printable(" ".join(words))
    if objectives and (obstacle := _OBSTACLES_TO_OPTIMISING.get(solver)):
        raise ToolError(f"{solver} cannot race objectives, since {obstacle}; use z3")
    if whole_scripts or objectives:
        if solver not in _SETTINGS_FOR_SCRIPTS:
            raise ToolError(
                f"{solver} takes no assumptions, so it cannot race whole scripts; use z3"
            )
        arguments = [*_SETTINGS_FOR_SCRIPTS[solver], *arguments]
    if solver == "cvc5":
        return _cvc5(name, arguments)
    wishes, arguments = _set_apart("verify", arguments)
    if not set(wishes) <= {"true", "false"}:
        raise ToolError(f"entrant '{description}': verify is true or false")
    if wishes[-1:] != ["true"]:
        plain = _z3(name, solver, arguments, our_binary)
        return _optimising(plain, _ASK_FOR_REASON) if objectives else plain
    if objectives:
        raise ToolError(
            "verify=true covers the model but not the optimum, so it does not go with --objectives"
        )
    if whole_scripts:
        raise ToolError(
            "verify=true covers one answer a file, so it does not go with --whole-scripts"
        )
    return _verifying(_z3(name, solver, arguments, our_binary))


def plain_entrants(field: Sequence[Entrant]) -> dict[str, str | None]:
    """For each entrant that verifies, the first that is the same but for that."""
    plain = {_with_certificate(each.command): each.name for each in reversed(field)}
    return {each.name: plain.get(each.command) for each in field if each.checker}


def _set_apart(key: str, settings: list[str]) -> tuple[list[str], list[str]]:
    """The values of a key that is ours and not the solver's, and the other settings."""
    values = [word.partition("=")[2] for word in settings if word.startswith(f"{key}=")]
    return values, [word for word in settings if not word.startswith(f"{key}=")]


def _z3(name: str, solver: str, arguments: list[str], our_binary: Path | None) -> Entrant:
    binaries, settings = _set_apart("binary", arguments)
    if binaries:
        binary = _find_program(binaries[-1])
    elif solver == "clause-nlsat":
        binary = _find_program(os.path.abspath(our_binary or installing.our_z3()))
    else:
        binary = str(installing.stock_z3())
    return Entrant(
        name=name,
        solver=solver,
        configuration=printable(shlex.join([solver, *settings])),
        command=(binary, "-smt2", "-st", *settings, "--", INPUT_PLACEHOLDER),
        version_command=(binary, "--version"),
        program_files=(Path(binary),),
        check_command=_Z3_CHECKS[solver] + _ASK_FOR_REASON,
    )


def _optimising(plain: Entrant, afterwards: str = "") -> Entrant:
    return replace(
        plain, check_command=f"(check-sat)(get-objectives){afterwards}", prints_optima=True
    )


def _verifying(plain: Entrant) -> Entrant:
    (binary,) = plain.program_files
    checker = checker_beside(binary)
    if checker is None:
        raise ToolError(f"entrant {plain.name} cannot verify: no {CHECKER} beside {binary}")
    return replace(
        plain,
        configuration=f"{plain.configuration} verify=true",
        command=_with_certificate(plain.command),
        program_files=(binary, checker),
        check_command=f'(echo "{START_OF_CHECK}"){plain.check_command}',
        checker=checker,
    )


def _with_certificate(z3_command: tuple[str, ...]) -> tuple[str, ...]:
    """The setting goes after all others and before the file, so that it prevails."""
    return (*z3_command[:-2], f"{PROOF_OPTION}={CERTIFICATE_PLACEHOLDER}", *z3_command[-2:])


def _cvc5(name: str, settings: list[str]) -> Entrant:
    modules = installing.cvc5_modules()
    driver = Path(__file__).parent / "running/cvc5_driver.py"
    start = (sys.executable, "-I", "-S", str(driver), str(modules))
    return Entrant(
        name=name,
        solver="cvc5",
        configuration=printable(shlex.join(["cvc5", *settings])),
        command=(*start, INPUT_PLACEHOLDER, *settings),
        version_command=(*start, "--version"),
        program_files=tuple(sorted(modules.rglob("*.so*"))),
    )


def _command(name: str | None, words: list[str]) -> Entrant:
    if not words:
        raise ToolError("the entrant 'command' needs a command line")
    program = _find_program(words[0])
    # Arguments that are files count too: the program may be just an interpreter.
    files = [Path(os.path.abspath(word)) for word in words[1:] if os.path.isfile(word)]
    command = [program, *words[1:]]
    if not any(INPUT_PLACEHOLDER in word for word in words):
        command.append(INPUT_PLACEHOLDER)
    return Entrant(
        name=name or printable(Path(program).name),
        solver="command",
        configuration=printable(shlex.join(["command", Path(program).name, *words[1:]])),
        command=tuple(command),
        version_command=(program, "--version"),
        program_files=(Path(program), *files),
    )


def _find_program(program: str) -> str:
    found = shutil.which(os.path.expanduser(program))
    if found is None:
        raise ToolError(f"solver {program}: not found, or not executable")
    return os.path.abspath(found)
