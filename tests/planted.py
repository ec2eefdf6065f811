"""The standard suites against an interpreter of another style, with 40 bugs for each language.

It needs agt and node on the PATH. `.ci/run` runs it.
"""

import json
import os
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PLANTED = Path(__file__).parent / "planted"


def bugs(language):
    script = f"import('./bugs.mjs').then(m => console.log(JSON.stringify(m.BUGS.{language})))"
    return json.loads(subprocess.check_output(["node", "-e", script], cwd=PLANTED))


def failures(language, bug, *options):
    line = ["agt", "test", "--language", language, "--format", "json", "--fail-fast", *options]
    done = subprocess.run([*line, "--", "node", PLANTED / "adapter.mjs", bug], capture_output=True)
    report = json.loads(done.stdout)
    assert report["passed"] + report["failed"] > 0
    return report["failed"]


class Planted(unittest.TestCase):
    def survivors(self, language):
        self.assertEqual(failures(language, "none"), 0)
        self.assertEqual(failures(language, "none", "--fuzz", "5000"), 0)
        planted = bugs(language)
        self.assertEqual(len(set(planted)), 40)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            caught = list(pool.map(lambda bug: failures(language, bug), planted))
        return [bug for bug, n in zip(planted, caught, strict=True) if not n]

    def test_sec(self):
        # This bug needs two cache keys to collide, which none of the suite's do.
        self.assertEqual(self.survivors("sec"), ["compose-key-unseparated"])

    def test_ref(self):
        self.assertEqual(self.survivors("ref"), [])


if __name__ == "__main__":
    unittest.main()
