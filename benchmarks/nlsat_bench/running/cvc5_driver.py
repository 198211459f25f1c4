"""Usage: cvc5_driver.py MODULE_FOLDER (--version | FILE [OPTION=VALUE...])

Makes cvc5's Python module behave like a solver's command. It runs outside the package.
"""

import importlib
import os
import re
import sys
import time
from typing import Any


def solve(cvc5: Any, file: str, settings: list[str]) -> None:
    # Lets the caller take the interpreter's start-up off the clocks.
    print(f"; ready at cpu {time.process_time():.6f} monotonic {time.monotonic():.6f}", flush=True)
    solver = cvc5.Solver(cvc5.TermManager())
    # cvc5's own command has this default; its library has the other, which disables techniques.
    solver.setOption("incremental", "false")
    for setting in settings:
        solver.setOption(*setting.split("=", 1))
    parser = cvc5.InputParser(solver)
    parser.setFileInput(cvc5.InputLanguage.SMT_LIB_2_6, file)
    while not (command := parser.nextCommand()).isNull():
        reply = command.invoke(solver, parser.getSymbolManager())
        # The library puts the reason on the answer's line.
        reply = re.sub(r"^unknown \((.*)\)", r'unknown\n(:reason-unknown "\1")', reply)
        print(reply, end="", flush=True)
    print_counters(solver.getStatistics().get(internal=True, defaulted=False))
    # Freeing the solver would only add to its time.
    os._exit(0)


def print_counters(statistics: dict[str, Any]) -> None:
    """In the form of Z3's -st."""
    values = {name.replace("::", "-"): entry["value"] for name, entry in statistics.items()}
    counters = [f":{name} {value}" for name, value in values.items() if type(value) is int]
    print("(" + "\n ".join(counters) + ")", flush=True)


def main(modules: str, file: str, *settings: str) -> None:
    sys.path.insert(0, modules)
    cvc5 = importlib.import_module("cvc5")
    if file == "--version":
        print("cvc5", cvc5.__version__)
        return
    try:
        solve(cvc5, file, list(settings))
    except RuntimeError as error:
        sys.exit(f'(error "{error}")')


if __name__ == "__main__":
    main(*sys.argv[1:])
