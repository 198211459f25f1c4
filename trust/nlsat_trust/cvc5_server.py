"""Usage: cvc5_server.py MODULE_FOLDER MILLISECONDS

Makes cvc5's Python module serve a session. A line (set-logic ...) begins a new problem, and a line
(echo ...) runs the lines before it. It runs outside the package.
"""

import importlib
import sys
from typing import Any

# Setting a solver up costs as much as a small problem, but one slows down as terms pile up in it.
_PROBLEMS_PER_SOLVER = 20
_SETTINGS = {
    "incremental": "true",
    "produce-models": "true",
    # On small problems coverings alone are several times faster than linearisation.
    "nl-cov": "true",
    "nl-ext": "none",
    "decision": "justification",
    # Constant arrays need it.
    "arrays-exp": "true",
}


class Context:
    """A solver for one logic."""

    def __init__(self, cvc5: Any, milliseconds: str, set_logic: str) -> None:
        self.problems_left = _PROBLEMS_PER_SOLVER
        self._language = cvc5.InputLanguage.SMT_LIB_2_6
        self._solver = cvc5.Solver(cvc5.TermManager())
        for key, value in {**_SETTINGS, "tlimit-per": milliseconds}.items():
            self._solver.setOption(key, value)
        self._parser = cvc5.InputParser(self._solver)
        self.run(f"{set_logic}(push 1)")

    def begin_problem(self) -> None:
        self.problems_left -= 1
        self.run("(pop 1)(push 1)")

    def run(self, commands: str) -> None:
        try:
            self._parser.setStringInput(self._language, commands, "input")
            while not (command := self._parser.nextCommand()).isNull():
                print(command.invoke(self._solver, self._parser.getSymbolManager()), end="")
        except RuntimeError as error:
            print(f'(error "{error}")')
            # The parser may have stopped inside a binder's scope.
            self.problems_left = 0


def main(modules: str, milliseconds: str) -> None:
    sys.path.insert(0, modules)
    cvc5 = importlib.import_module("cvc5")
    contexts: dict[str, Context] = {}
    current = None
    pending: list[str] = []
    for line in sys.stdin:
        if line.startswith("(set-logic "):
            current = contexts.get(line)
            if current is None or current.problems_left == 0:
                current = contexts[line] = Context(cvc5, milliseconds, line)
            current.begin_problem()
        elif line.startswith('(echo "'):
            if current:
                current.run("".join(pending))
            pending.clear()
            print(line.split('"')[1], flush=True)
        else:
            pending.append(line)


if __name__ == "__main__":
    main(*sys.argv[1:])
