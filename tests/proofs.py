"""The Coq definitions against the suites, and certificates against Coq.

It needs agt, coqc and make on the PATH, and `make -C spec/coq/adapter`. `.ci/run` runs it.
"""

import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parent.parent
ADAPTER = ROOT / "spec/coq/adapter/build/adapter"
LOWER_BOUNDS = ROOT / "examples/rules/lower-bounds.agt"


def agt(*args):
    line = ["agt", args[0], "--format", "json", *map(str, args[1:])]
    return json.loads(subprocess.check_output(line))


def make(folder):
    return subprocess.run(["make", "-j2", "-C", folder], capture_output=True, text=True)


class Extracted(unittest.TestCase):
    def test_it_passes_every_case_that_it_has_definitions_for(self):
        for language, folder in [("sec", "suites/sec"), ("ref", "suites/ref")]:
            ours = re.compile(r"-(interval|unchecked|flat)-(labels|types|programs)")
            files = (ROOT / "conformance" / folder).iterdir()
            text = "".join(p.read_text() for p in files if ours.search(p.name))
            # It has no parser, and long loops are asked only on request.
            others = text.count('\n  op: "run.text"') + text.count('\n  tags: ["long"')
            cases = text.count("\n- id:") - others
            self.assertGreater(cases, 9000)
            self.assertEqual(agt("test", "--language", language, "--", ADAPTER)["passed"], cases)

    def test_it_passes_fresh_programs(self):
        for options in [[], ["--language", "ref"], ["--language", "ref", "-s", "unchecked"]]:
            self.assertEqual(agt("test", "--fuzz", 20000, *options, "--", ADAPTER)["passed"], 20000)


class Certificates(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_coq_accepts_one_and_rejects_it_after_tampering(self):
        names = 'a < "*) Axiom no : False. (*" < "\\""'
        agt("verify", "-l", names, "-a", LOWER_BOUNDS, "--certificate", self.folder)
        done = make(self.folder)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(done.stdout.count("\nClosed under the global context"), 5)
        source = self.folder / "Certificate.v"
        honest = source.read_text()
        for table, old, new in [
            ("below", "false", "true"),
            ("holds", "=> false", "=> true"),
            ("interior_of", "Some e1", "Some e2"),
            ("compose_of", "None", "Some e0"),
            ("compose_of", "Some e1", "None"),
            ("join_of", "=> e1", "=> e2"),
            ("derived", "Proof. by_computation. Qed.", "Admitted."),
        ]:
            start = honest.index(f" {table} :")
            source.write_text(honest[:start] + honest[start:].replace(old, new, 1))
            self.assertNotEqual(source.read_text(), honest)
            self.assertNotEqual(make(self.folder).returncode, 0, table)

    def test_with_references_and_with_too_much_evidence_for_tables(self):
        lattices = ["-l", "all:1", "-l", "n5", "-l", "chain:12"]
        theorems = ["noninterference", "dynamic-guarantee-static-cells"]
        agt("verify", *theorems, "--language", "ref", *lattices, "--certificate", self.folder)
        done = make(self.folder)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(done.stdout.count("\nClosed under the global context"), 8)


if __name__ == "__main__":
    unittest.main()
