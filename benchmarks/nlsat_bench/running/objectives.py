"""Reads the reply to (get-objectives)."""

import re
from dataclasses import replace

from nlsat_common.text import printable
from nlsat_trust.sexpr import Sexpr, parse, spell

from .. import smtlib
from ..results import Answer, Run

_START = re.compile(r"^\(objectives(?=[\s()])", re.MULTILINE)


def set_apart(output: str) -> tuple[str, str]:
    """The last complete reply, and the output without it.

    The reply repeats the script's terms, in which a variable may have the name of an answer.
    """
    starts = [found.start() for found in _START.finditer(output)]
    reply = smtlib.first_list(output[starts[-1] :].encode()) if starts else None
    if reply is None:
        return "", output
    text = reply.decode()
    return text, output[: starts[-1]] + output[starts[-1] + len(text) :]


def with_optima(run: Run, reply: str) -> Run:
    if not (run.answer.solves or run.answer is Answer.UNKNOWN):
        return run
    try:
        return replace(run, optima=tuple(map(_value, parse(reply)[1:])))
    except ValueError:
        if run.answer is not Answer.SAT:
            return run
        # Otherwise a solver that ignores the objectives would win.
        message = "No readable reply to (get-objectives) after the answer sat."
        return replace(run, answer=Answer.ERROR, message=message)


def _value(objective: Sexpr) -> str:
    """It comes last. Soft constraints without an :id have no name before it."""
    if isinstance(objective, str) or not objective:
        raise ValueError("an objective without a value")
    return printable(spell(objective[-1]))
