"""agt against Graphviz, under kill -9, and on a terminal.

It needs agt, dot and strace on the PATH. `.ci/run` runs it.
"""

import fcntl
import json
import os
import pty
import random
import select
import shutil
import signal
import subprocess
import tempfile
import termios
import unittest
from pathlib import Path

# What the REPL says of a run that is interrupted.
INTERRUPT = "cancelled"
NODES = ["a", "b", "c", "d", '"e e"', "é", "7", '"f" + "g"']
LABELS = ['"\\N!"', '"\\G:\\N"', '"&lt;\\N&gt;"', '"\\N\\nmore"', '"\\N &amp; co"']


def random_graph(rng):
    """A graph whose edges all run forwards in NODES, between a bottom and a top."""

    def group(nodes):
        chosen = rng.sample(nodes, rng.randint(1, min(2, len(nodes))))
        if len(chosen) == 1 and rng.random() < 0.6:
            return chosen[0] + rng.choice(["", "", ":n"])
        return rng.choice(["{%s}", "subgraph {%s}"]) % rng.choice([" ", "; "]).join(chosen)

    def statement():
        cut = rng.randint(1, len(NODES) - 1)
        edge = f"{group(NODES[:cut])} -> {group(NODES[cut:])}"
        return rng.choice(
            [
                edge,
                edge,
                f"{edge} [style=invis]",
                f'{edge} [weight=2; color="red"] [penwidth=2]',
                f"{{ edge [style=invis]; {edge} }}",
                f"/* {edge} */",
                f"// {edge}",
                f"{rng.choice(NODES)} [label={rng.choice(LABELS)}]",
                f"node [label={rng.choice(LABELS)}]",
            ]
        )

    body = "\n".join(statement() for _ in range(rng.randint(3, 9)))
    ends = "low -> {{{}}} -> high".format(" ".join(NODES))
    return f"{rng.choice(['', 'strict '])}digraph g {{\nrankdir=BT\n{body}\n{ends}\n}}\n"


def closure(edges):
    edges = set(edges)
    while more := {(a, d) for a, b in edges for c, d in edges if b == c} - edges:
        edges |= more
    return edges


def shown(node):
    return " ".join(step["text"] for step in node["_ldraw_"] if step["op"] == "T")


class System(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def output(self, *line):
        return subprocess.check_output(line, cwd=self.folder, stderr=subprocess.DEVNULL)

    def test_dot_is_read_as_graphviz_draws_it(self):
        for seed in range(200):
            text = random_graph(random.Random(seed))
            (self.folder / "g.dot").write_text(text, encoding="utf-8")
            drawn = json.loads(self.output("dot", "-Tjson", "g.dot"))
            names = {o["_gvid"]: shown(o) for o in drawn["objects"] if "pos" in o}
            edges = {(names[e["tail"]], names[e["head"]]) for e in drawn["edges"] if "_draw_" in e}
            read = json.loads(self.output("agt", "lattice", "g.dot", "--complete", "--format=json"))
            self.assertLessEqual(set(names.values()), set(read["labels"]), text)
            order = closure(map(tuple, read["covers"]))
            among_drawn = {pair for pair in order if set(pair) <= set(names.values())}
            self.assertEqual(among_drawn, closure(edges), text)

    def test_an_export_that_is_killed_leaves_a_whole_suite(self):
        def export(lattice):
            return ["agt", "export", "--out=s", "-s", "static", "-l", lattice, "--threads=1"]

        def contents():
            files = (self.folder / "s").glob("*.yaml")
            return {file.name: file.read_bytes() for file in files}

        (self.folder / "s").mkdir()
        (self.folder / "s/mine.yaml").write_text("mine: true")
        self.output(*export("chain:1"))
        new = contents()
        self.output(*export("two"))
        old = contents()
        shutil.copytree(self.folder / "s", self.folder / "old")
        kills = 0
        for call in ["mkdir", "rename", "renameat2", "linkat", "unlink", "unlinkat", "write"]:
            for nth in range(1, 100):
                shutil.rmtree(self.folder / "s")
                shutil.copytree(self.folder / "old", self.folder / "s")
                kill = ["strace", "-f", "-o/dev/null", f"-einject=?{call}:signal=KILL:when={nth}"]
                ran = subprocess.run(kill + export("chain:1"), cwd=self.folder, capture_output=True)
                if ran.returncode == 0:
                    break
                kills += 1
                self.assertTrue(contents() in (old, new), f"killed at {call} {nth}")
                self.output(*export("chain:1"))
                self.assertEqual(contents(), new)
                self.assertEqual(list(self.folder.rglob(".*")), [], f"killed at {call} {nth}")
        self.assertGreater(kills, 20)


def take_terminal():
    """Makes Ctrl-C on standard input a signal, as it is under a shell."""
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class Terminal(unittest.TestCase):
    def converse(self, history, exchanges):
        """Types each input into a fresh REPL, and waits for what should follow it."""
        ours, theirs = pty.openpty()
        environment = {**os.environ, "TERM": "xterm", "AGT_HISTORY": str(history)}
        streams = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
        line = ["agt", "repl", "--lattice", "public < secret", "--fuel", str(2**60)]
        with subprocess.Popen(
            line, env=environment, start_new_session=True, preexec_fn=take_terminal, **streams
        ) as repl:
            self.addCleanup(repl.kill)
            os.close(theirs)
            for typed, expected in [("", ":help"), *exchanges]:
                os.write(ours, typed.encode())
                shown = ""
                interrupts = expected == INTERRUPT
                while expected not in shown or "> " not in shown.split(expected)[-1]:
                    if interrupts and not select.select([ours], [], [], 1)[0]:
                        os.write(ours, b"\x03")
                        interrupts = False
                    if not select.select([ours], [], [], 30)[0]:
                        repl.kill()
                        self.fail(f"after {typed!r}, {expected!r} is not in {shown!r}")
                    shown += os.read(ours, 4096).decode(errors="replace")
            os.write(ours, b"\x04")
        os.close(ours)
        self.assertEqual(repl.returncode, 0)

    def test_the_repl_completes_continues_cancels_and_remembers(self):
        with tempfile.TemporaryDirectory() as folder:
            history = Path(folder) / "history"
            first = [
                ("let x = true@se\t\r", "x = true : Bool@secret"),
                ("(x &&\r", "..."),
                ("\x03", "agt"),
                ("x :: Bool :: Bool@pu\t\r", "secret cannot flow to public"),
                ("false@secret\r", "false : Bool@secret"),
            ]
            self.converse(history, first)
            self.converse(history, [("\x1b[A\r", "false : Bool@secret")])

    def test_pasted_and_typed_ahead_lines_are_inputs_of_their_own(self):
        lines = "let g = true@secret\rfalse\r"
        with tempfile.TemporaryDirectory() as folder:
            for typed in [lines, f"\x1b[200~{lines}\x1b[201~\r"]:
                exchanges = [(typed, "false : Bool@public"), ("g\r", "true : Bool@secret")]
                self.converse(Path(folder) / "history", exchanges)

    def test_an_interrupt_cancels_a_run_and_keeps_the_bindings(self):
        doubled = "".join(f"let f{i + 1} = fun (x : Bool) => f{i} (f{i} x) in " for i in range(50))
        program = f"let f0 = fun (x : Bool) => x in {doubled}f50 true\r"
        with tempfile.TemporaryDirectory() as folder:
            exchanges = [
                ("let g = true@secret\r", "g = true"),
                (program, INTERRUPT),
                ("g\r", "true : Bool@secret"),
            ]
            self.converse(Path(folder) / "history", exchanges)


if __name__ == "__main__":
    unittest.main()
