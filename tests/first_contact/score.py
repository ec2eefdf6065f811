"""Runs the suite of `ref` on the machine, as it is and with each bug. It needs agt on the PATH."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bugs import BUGS


def passes(bug: str) -> bool:
    machine = Path(__file__).with_name("machine.py")
    command = [
        "agt",
        "test",
        "--language",
        "ref",
        "--fail-fast",
        "--",
        sys.executable,
        str(machine),
    ]
    ran = subprocess.run(
        command, env=os.environ | {"BUG": bug}, capture_output=True, text=True, check=False
    )
    if ran.returncode not in (0, 1):
        sys.exit(ran.stderr)
    return ran.returncode == 0


def main() -> None:
    if not passes(""):
        sys.exit("the machine fails with no bug")
    with ThreadPoolExecutor(2) as pool:
        survivors = [
            bug for bug, passed in zip(BUGS, pool.map(passes, BUGS), strict=True) if passed
        ]
    for bug in survivors:
        print(f"survived: {bug}: {BUGS[bug]}")
    print(f"{len(BUGS) - len(survivors)} of {len(BUGS)} bugs caught")


if __name__ == "__main__":
    main()
