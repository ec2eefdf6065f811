"""The report in a browser, and the LaTeX in pdflatex.

It needs agt, chromium and pdflatex on the PATH. `.ci/run` runs it.
"""

import html
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parent.parent
POLICY = (
    "public_trusted < secret_trusted < secret_untrusted; "
    "public_trusted < public_untrusted < secret_untrusted"
)
AWKWARD = ["a_b", "50% & <b>", "\\input{x}", "é #1 $", "}{^~"]

# It runs in the page, after the page's own script, and leaves what it saw in the title.
PROBE = """
const interval = (table) => table.caption.textContent.startsWith("interval");
const tables = [...document.querySelectorAll("table[data-op=join]")];
const table = tables.find(interval);
const cell = table.rows[2].cells[3];
cell.click();
const clicked = document.getElementById("reading").textContent;
const lit = [...document.querySelectorAll(".hasse .result title")].map((t) => t.textContent);
cell.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
const trace = document.querySelector(".trace");
trace.querySelectorAll("button")[1].click();
const edge = Math.min(table.parentElement.getBoundingClientRect().right, innerWidth) + 1;
document.title = JSON.stringify({
  errors, clicked, lit,
  width: innerWidth,
  overflows: document.documentElement.scrollWidth > innerWidth,
  columns: [...table.rows[0].cells].filter((c) => c.getBoundingClientRect().right <= edge).length,
  moved: document.activeElement.cellIndex,
  step: [...trace.querySelectorAll("li")].findIndex((item) => !item.hidden),
  injected: document.querySelectorAll("main b:not(.trace b), header b, aside b").length,
});
"""


class Rendering(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        (self.folder / "awkward.json").write_text(json.dumps({"order": [AWKWARD]}))

    def agt(self, *args):
        done = subprocess.run(["agt", *args], cwd=self.folder, capture_output=True, text=True)
        self.assertIn(done.returncode, [0, 1], done.stderr)
        return done.stdout

    def browse(self, lattice):
        self.agt("report", "--lattice", lattice, "--out", "page.html")
        page = self.folder / "page.html"
        watch = "<script>const errors = []; onerror = (why) => errors.push(why);</script>"
        text = page.read_text().replace("</head>", f"{watch}</head>")
        page.write_text(text.replace("</body>", f"<script>{PROBE}</script></body>"))
        options = ["--headless", "--disable-gpu", "--window-size=1280,900", "--no-first-run"]
        options += [
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ]
        options += ["--disable-quic", f"--user-data-dir={self.folder}/profile"]
        # Chromium does not start as root with its sandbox.
        if os.geteuid() == 0:
            options.append("--no-sandbox")
        dom = subprocess.run(
            ["chromium", *options, "--dump-dom", page.as_uri()],
            capture_output=True,
            text=True,
            timeout=120,
        ).stdout
        return json.loads(html.unescape(re.search("<title>(.*?)</title>", dom)[1]))

    def test_long_names_fit_and_the_script_works(self):
        seen = self.browse(POLICY)
        self.assertEqual((seen["errors"], seen["width"], seen["overflows"]), ([], 1280, False))
        self.assertEqual(seen["columns"], 1 + 9)
        self.assertEqual((seen["lit"], seen["moved"], seen["step"]), (["secret_untrusted"], 4, 1))
        self.assertIn("= secret_untrusted", seen["clicked"])

    def test_names_stay_text(self):
        seen = self.browse("awkward.json")
        self.assertEqual((seen["errors"], seen["injected"]), ([], 0))

    def test_the_latex_compiles(self):
        cells = str(ROOT / "examples/programs/cells-1-leak.gsec")
        types = ["--spec", str(ROOT / "examples/rules/data-types.agt")]
        awkward = ["--lattice", "awkward.json"]
        program = '(fun ("x_%" : Bool@"50% & <b>") => "x_%") (true@"}{^~" :: Bool)'
        figure = ["subtype", "subtype_join", "interior.subtype", "merge.subtype"]
        for command in [
            ["derive", "interior.flows", *awkward],
            ["type", "-e", program, "--derivation", "--intrinsic", *awkward],
            ["run", "-e", program, "--trace", *awkward],
            ["type", cells, "--derivation"],
            ["run", cells, "--trace"],
            ["language", "ref"],
            ["language", "gtlc"],
            ["rules", "interval", "--symbol", r"join=\sqcup", "--symbol", "meet=50% }"],
            ["lattice", "awkward.json"],
            ["abstraction", "interval", *awkward],
            ["synth", "join", "interior.flows"],
            ["synth", *figure, "--language", "ref"],
            ["synth", "interior.subtype", "stamp", *types],
        ]:
            (self.folder / "out.tex").write_text(self.agt(*command, "--format", "latex"))
            latex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "out.tex"]
            done = subprocess.run(latex, cwd=self.folder, capture_output=True)
            self.assertEqual(done.returncode, 0, (command, done.stdout[-1500:]))
            if command[0] == "synth":
                self.assertNotIn(b"Overfull", done.stdout, command)


if __name__ == "__main__":
    unittest.main()
