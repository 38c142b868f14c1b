"""Measure the workbook beside its peers, and print the table of docs/speed.md.

uv run --group benchmark python -m benchmarks [working] [keypress] [plan] [commands] [analysis]
"""

import importlib
import sys

import calcs  # noqa: F401  (before numpy, as in a real run, so that its thread limit holds)

PARTS = ("working", "keypress", "plan", "commands", "analysis")

if __name__ == "__main__":
    print("| work | beside | ours | theirs | ratio | target | |\n" + "|---" * 7 + "|")
    for part in sys.argv[1:] or PARTS:
        for row in importlib.import_module(f"benchmarks.{part}").rows():
            print(row, flush=True)
