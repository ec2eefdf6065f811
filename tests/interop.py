"""What other languages make of agt's files and protocol.

It needs agt, js-yaml and racket on the PATH, and PyYAML and jsonschema. `.ci/run` runs it.
"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import jsonschema
import yaml

# jsonschema takes many frames for each level of a tree.
sys.setrecursionlimit(10_000)

ROOT = Path(__file__).parent.parent
ADAPTER = ROOT / "examples/python/adapter.py"
NAMES = ["no", "1_000", "12:30", "2026-01-01", "=", "<<", "~", "null", 'a "b" \\', "é #x"]


def validator(name):
    schema = json.loads((ROOT / f"docs/schemas/{name}.schema.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def nodes(tree):
    inner = {"true": [], "false": [], "var": [], "fun": tree[4:], "::": tree[1:2]}
    return 1 + sum(map(nodes, inner.get(tree[0], tree[1:])))


class Interop(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def agt(self, status, command, *args):
        line = ["agt", command, "--format", "json", *map(str, args)]
        done = subprocess.run(line, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr)
        return json.loads(done.stdout)

    def test_the_python_example_passes(self):
        for language in ["sec", "ref"]:
            adapter = ["--language", language, "--", sys.executable, ADAPTER]
            operations = self.agt(0, "test", "--timeout", 60, *adapter)["operations"]
            self.assertEqual([op for op in operations if operations[op]["skipped"]], ["run.text"])
            self.assertEqual(
                self.agt(0, "test", "--fuzz", 3000, "-s", "all", *adapter)["passed"], 3000
            )

    def test_the_redex_example_passes(self):
        adapter = ["--timeout", 60, "--", "racket", ROOT / "examples/redex/redex-model.rkt"]
        self.assertGreater(
            self.agt(0, "test", "--op", "compose.flows", "--shard", "1/2", *adapter)["passed"], 100
        )
        self.assertEqual(self.agt(0, "test", "--fuzz", 40, *adapter)["passed"], 40)

    def test_dropping_the_guards_evidence_is_caught_and_shrunk(self):
        protected = 'result if self.semantics == "paper" else self.protect(result, guard)'
        faulty = self.folder / "faulty.py"
        faulty.write_text(ADAPTER.read_text().replace(protected, "result"))
        self.agt(1, "test", "--fail-fast", "--", sys.executable, faulty)
        self.agt(1, "test", "--fuzz", 500, "--save", "found.json", "--", sys.executable, faulty)
        (case,) = json.loads((self.folder / "found.json").read_text())["cases"]
        self.assertLessEqual(nodes(case["trees"][0]), 8)

    def test_yaml_libraries_read_the_strings_that_were_meant(self):
        (self.folder / "awkward.json").write_text(json.dumps({"order": [NAMES]}))
        export = ["--lattice", "awkward.json", "--semantics", "static", "--out"]
        self.agt(0, "export", *export, "json")
        subprocess.run(["agt", "export", *export, "yaml"], cwd=self.folder, check=True)
        schema = validator("suite")
        for name in ["awkward-flat-labels", "awkward-static-programs"]:
            path = self.folder / f"yaml/{name}.yaml"
            by_python = yaml.safe_load(path.read_text(encoding="utf-8"))
            self.assertEqual(by_python, json.loads(subprocess.check_output(["js-yaml", path])))
            self.assertEqual(by_python["lattice"]["labels"], NAMES)
            meant = json.loads((self.folder / f"json/{name}.json").read_bytes())
            schema.validate(by_python)
            schema.validate(meant)
            for case, other in zip(meant["cases"], by_python["cases"], strict=False):
                self.assertEqual(case, {**other, "trees": case["trees"]})
        schema.validate(yaml.safe_load((self.folder / "yaml/manifest.yaml").read_text()))
        self.assertFalse(schema.is_valid({**by_python, "cases": [{"id": "no-op"}]}))

    def test_the_wire_follows_its_schema(self):
        schema = validator("protocol")
        rules = ROOT / "examples/rules"
        own = ["--spec", rules / "data-types.agt"]
        self.agt(0, "export", "-l", "two", "-a", rules / "lower-bounds.agt", "--out", "own", *own)
        for options in [
            ["--shard", "1/9", "--", "agt", "serve"],
            ["--shard", "9/9", "--", sys.executable, ADAPTER],
            ["--shard", "12/20", "--language", "ref", "--", sys.executable, ADAPTER],
            ["--shard", "1/2", "--suite", "own", "--", "agt", "serve", *own],
        ]:
            self.agt(0, "test", "--transcript", "wire", *options)
            for line in (self.folder / "wire").read_text(encoding="utf-8").splitlines()[::5]:
                schema.validate(json.loads(line[2:]))
        self.assertFalse(schema.is_valid({"id": 1, "op": "run", "trees": [["if", ["var", "x"]]]}))


if __name__ == "__main__":
    unittest.main()
