// agt against Mermaid's own parser, on random flowcharts. It needs agt on the PATH, and the
// packages mermaid and jsdom in NODE_PATH. `.ci/run` runs it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const CHARTS = 300;
const IDS = ["a", "R&D", "n1", "7", "p.q", "u-v", "é", "k_2", "box", "c:d", "two"];
const SHAPES = ["[_]", "(_)", "((_))", "([_])", "[[_]]", "[(_)]", "{_}", "{{_}}", ">_]", "[/_/]"];
const LINKS = ["-->", "--->", "---", "==>", "===", "-.->", "-..-", "~~~", "--x", "--o"];
const CAPTIONED = ["-- t -->", "== t ==>", "-. t .->", "-->|t|", '-- "t--u" ---', "-- t --x"];

const require = createRequire(import.meta.url);
const { window } = new (require("jsdom").JSDOM)("");
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import(pathToFileURL(require.resolve("mermaid")));

let state = 1;
function below(n) {
  state = (state * 48271) % 2147483647;
  return state % n;
}
const pick = (items) => items[below(items.length)];

function node(position) {
  const [id, text] = [IDS[position], `name ${position}`];
  const plain = [id, id, `${id}:::wide`, `${id}@{ shape: rect, label: "${text}" }`];
  const shaped = id + pick(SHAPES).replace("_", pick([text, `"${text}; (x)"`]));
  return below(2) ? pick(plain) : shaped;
}

/** A chain whose links all run forwards in IDS. */
function chain(number) {
  const groups = [];
  for (let at = below(4); at < IDS.length - 1 && groups.length < 3; at += 2 + below(3)) {
    groups.push(below(3) ? node(at) : `${node(at)} & ${node(at + 1)}`);
  }
  return groups.reduce((text, group, i) => {
    // Mermaid refuses a link's id right after `@{ … }`.
    const id = below(5) || text.endsWith(" }") ? "" : `e${number}x${i}@`;
    return `${text} ${id}${pick(below(3) ? LINKS : CAPTIONED)} ${group}`;
  });
}

function flowchart() {
  const statements = Array.from({ length: 2 + below(4) }, (_, number) => chain(number));
  const title = pick(["S", "S [Some title]", "Some title"]);
  // The link that leaves the subgraph makes it run upwards, as the whole chart does.
  const subgraph = `subgraph ${title}\n${statements.shift()}\n${IDS[0]}\nend\nlow --> ${IDS[0]}`;
  const hidden = below(2) ? `\nlinkStyle ${below(3)} stroke:none` : "";
  return `flowchart BT\n%% a comment\n${subgraph}\n${statements.join(pick(["\n", ";\n"]))}${hidden}\n`;
}

/** The names that Mermaid shows, and the pairs of them that a path of visible links joins. */
async function drawn(text) {
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  const name = (id) => db.getVertices().get(id).text;
  const isFlow = (edge) =>
    edge.stroke !== "invisible" && edge.type !== "arrow_cross" && !edge.style?.includes("stroke:none");
  const links = db.getEdges().filter(isFlow);
  const names = [...db.getVertices().keys()].map(name);
  return closure(names, links.map((edge) => [name(edge.start), name(edge.end)]));
}

function closure(names, edges) {
  const above = (low) => edges.filter(([from]) => from === low).flatMap(([, to]) => [to, ...above(to)]);
  const reached = (low) => [...new Set(above(low))].filter((high) => names.includes(high)).sort();
  return Object.fromEntries(names.map((low) => [low, reached(low)]));
}

const folder = mkdtempSync(join(tmpdir(), "flowcharts-"));
try {
  for (let i = 0; i < CHARTS; i++) {
    const [text, file] = [flowchart(), join(folder, "chart.mmd")];
    writeFileSync(file, text);
    const expected = await drawn(text);
    const ran = spawnSync("agt", ["lattice", file, "--complete", "--format", "json"], { encoding: "utf8" });
    assert.equal(ran.status, 0, `${text}\n${ran.stderr}`);
    const { labels, covers } = JSON.parse(ran.stdout);
    // The completion adds labels of its own, and keeps the order between the others.
    const stated = labels.filter((label) => !/^(bottom|top)$|∨|∧|_(or|and)_/.test(label));
    assert.deepEqual(closure(stated, covers), expected, text);
  }
  console.log(`${CHARTS} passed, 0 failed`);
} finally {
  rmSync(folder, { recursive: true });
}
