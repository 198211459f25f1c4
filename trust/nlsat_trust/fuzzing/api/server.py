"""Usage: server.py MODULE_FOLDER

Makes the z3py in the folder serve a session. A line (echo ...) runs the lines before it as Python,
with the names that driver.py defines. It runs outside the package.
"""

import io
import runpy
import sys
from contextlib import redirect_stdout
from pathlib import Path


def main(modules: str) -> None:
    sys.path.insert(0, modules)
    names = runpy.run_path(str(Path(__file__).with_name("driver.py")))
    pending: list[str] = []
    for line in sys.stdin:
        if not line.startswith('(echo "'):
            pending.append(line)
            continue
        try:
            # Waking the fuzzer for each line would cost as much as a check does.
            with redirect_stdout(io.StringIO()) as output:
                exec("".join(pending), dict(names))
            print(output.getvalue())
        except names["z3"].Z3Exception as error:
            print(f'(error "{" ".join(str(error).split())}")')
        pending.clear()
        print(line.split('"')[1], flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
