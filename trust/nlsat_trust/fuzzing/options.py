"""Reads the option table from a binary, and draws settings from it."""

import re
import subprocess
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from random import Random

from nlsat_common.certificates import PROOF_OPTION
from nlsat_common.errors import ToolError

from .case import AS_DEFAULT, ENGINE, INVARIANTS, THREADS, TUNING

_MODULE = "clause_nlsat"
_ROW = re.compile(r"^\s+(\w+) \(([^)]+)\) (.*?)(?: \(default: (.*)\))?$", re.MULTILINE)
_CHOICES = re.compile(r".*: ((?:[\w-]+, )*[\w-]+ or [\w-]+)")
_SETTING = re.compile(r"([A-Za-z][\w.-]*)=([\w.+-]+)", re.ASCII)
# Their descriptions may come to read like a list of choices.
_FILE_OPTIONS = (f"{_MODULE}.audit", PROOF_OPTION)
_SMALL_NUMBERS = ("0", "1", "2", "3", "4", "5", "8", "13", "30", "100")
_SHARE_OF_DEFAULTS = 0.25
# Such a check sets up Z3's whole solver, which costs more than most cases do.
_SHARE_AS_DEFAULT = 0.1
_SHARE_OF_EACH_DEBUG_OPTION = 0.5
_LARGEST_TUNING = 2**31 - 1
# Any other engine would need an rlimit, and more threads would slow every later check.
_VALUES_TO_SWITCH_TO = {ENGINE: ("auto", "search"), THREADS: ("1", "2")}
_LISTING_SECONDS = 60


@dataclass(frozen=True)
class Option:
    default: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class OptionTable:
    drawn: Mapping[str, Option]
    pinned: Mapping[str, str]
    offers_certificates: bool = False

    @property
    def defaults(self) -> dict[str, str]:
        return {key: option.default for key, option in self.drawn.items()} | dict(self.pinned)

    def can_draw(self, key: str, value: str) -> bool:
        return key in self.drawn and value in self.drawn[key].values

    def draw(self, random: Random) -> dict[str, str]:
        """Leaves out what is at its default."""
        settings = {}
        for key, option in self.drawn.items():
            if key == AS_DEFAULT:
                value = "true" if random.random() < _SHARE_AS_DEFAULT else "false"
            elif key in (TUNING, INVARIANTS):
                value = _debug_value(key, random)
            elif random.random() < _SHARE_OF_DEFAULTS:
                value = option.default
            else:
                value = random.choice(option.values)
            if value != option.default:
                settings[key] = value
        return settings | dict(self.pinned)

    def draw_tuning(self, random: Random) -> dict[str, str]:
        """Nothing if the option is pinned or missing."""
        return {TUNING: _tuning(random)} if TUNING in self.drawn else {}

    def draw_change(self, random: Random) -> tuple[str, bool | int | str] | None:
        """A setting to make between two checks, with the type that Solver.set() needs."""
        keys = [key for key in self.drawn if key != AS_DEFAULT]
        if not keys:
            return None
        key = random.choice(keys)
        values = _VALUES_TO_SWITCH_TO.get(key, self.drawn[key].values)
        value = _debug_value(key, random) if key == TUNING else random.choice(values)
        truth = {"true": True, "false": False}
        return key, int(value) if value.isdigit() else truth.get(value, value)


def _tuning(random: Random) -> str:
    return str(random.randint(1, _LARGEST_TUNING))


def _debug_value(key: str, random: Random) -> str:
    is_on = random.random() < _SHARE_OF_EACH_DEBUG_OPTION
    if key == TUNING:
        return _tuning(random) if is_on else "0"
    return "true" if is_on else "false"


def without_our_options(settings: Mapping[str, str]) -> dict[str, str]:
    """What stock z3 can be given."""
    return {key: value for key, value in settings.items() if not key.startswith(f"{_MODULE}.")}


def read_table(binary: Path, pins: Iterable[str]) -> OptionTable:
    try:
        command = [str(binary), f"-pm:{_MODULE}"]
        listing = subprocess.run(
            command, input=b"", capture_output=True, timeout=_LISTING_SECONDS, check=False
        ).stdout
    except subprocess.TimeoutExpired:
        listing = b""
    rows = _ROW.findall(listing.decode(errors="replace"))
    if not rows:
        raise ToolError(f"{binary} is not a z3 with clause-nlsat: it lists no {_MODULE} options")
    pinned = dict(map(_parse_pin, pins))
    if PROOF_OPTION in pinned:
        raise ToolError(f"{PROOF_OPTION} cannot be set: each case gets a certificate of its own")
    drawn = {}
    for name, kind, purpose, default in rows:
        key = f"{_MODULE}.{name}"
        values = _SMALL_NUMBERS if kind == "unsigned int" else _choices(kind, purpose)
        if key in pinned:
            if values and values != _SMALL_NUMBERS and pinned[key] not in values:
                raise ToolError(f"{key} is one of {', '.join(values)}, not '{pinned[key]}'")
        elif values and key not in _FILE_OPTIONS:
            drawn[key] = Option(default, values)
    listed = [f"{_MODULE}.{name}" for name, *_ in rows]
    return OptionTable(drawn, pinned, offers_certificates=PROOF_OPTION in listed)


def _choices(kind: str, purpose: str) -> tuple[str, ...]:
    if kind == "bool":
        return ("false", "true")
    listed = _CHOICES.fullmatch(purpose)
    return tuple(re.split(", | or ", listed[1])) if listed and kind == "symbol" else ()


def _parse_pin(text: str) -> tuple[str, str]:
    setting = _SETTING.fullmatch(text)
    if not setting:
        raise ToolError(f"'{text}' is not a setting such as {_MODULE}.order=static")
    # Z3 reads names this way, and a pin must not be drawn under another spelling.
    return setting[1].lower().replace("-", "_"), setting[2]
