// Fills the marked parts of docs/performance.md, and draws its chart, from the saved times.
import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chartOf } from "./chart.mjs";
import { rounded, table } from "./report.mjs";
import { readSaved } from "./saved.mjs";

const NODES = [20, 24];
const CHARTED_NODE = 24;

/** The table: a workload, its name on the page, what it is compared with, and the contender that is ours. */
const ROWS = [
  ["loop-head", "a comprehension in a `for…of` head", ["hand-written for…of"]],
  ["methods", "with `.filter().map().reduce()`", ["hand-written for…of", "Array methods"]],
  ["spread", "small ones, each spread", ["hand-written for…of", "Array methods"]],
  ["pages", "an async one, reduced", ["hand-written for await"]],
  ["queens", "eight queens, as a search", ["hand-written recursion"]],
  ["triples", "triples, read lazily", ["hand-written loops", "Array.flatMap", "effect/Iterable"]],
  ["returned-array", "a returned block's `.toArray()`", ["hand-written for…of"]],
  ["returned-methods", "its `.filter().map().reduce()`", ["hand-written for…of", "Array methods"]],
  ["returned-small", "small returned blocks", ["hand-written for…of", "Array methods"]],
  ["returned-pages", "a returned async block", ["hand-written for await"]],
  ["result", "five Result steps", ["hand-written ifs", "neverthrow safeTry", "Effect Result.gen"]],
  ["result", "the same, not compiled", ["neverthrow safeTry"], "driver"],
  ["neverthrow", "five neverthrow steps", ["hand-written ifs", "neverthrow safeTry"]],
  ["async-result", "five async Result steps", ["hand-written await", "neverthrow safeTry"]],
  ["task", "five Task steps", ["hand-written await", "Effect.gen"]],
  ["async-task", "an async `ResultT(Task)` block", ["hand-written await"]],
  [
    "async-task",
    "the same, with a signal",
    ["hand-written await", "hand-written, with a signal"],
    "labelled, with a signal",
  ],
  ["effect", "five Effect steps", ["hand-written flatMap", "Effect.gen"]],
  ["state", "five State steps", ["fp-ts Do"]],
  ["mixed", "small blocks in five monads", ["hand-written loops and ifs"]],
  ["build", "building 100 blocks", ["Babel alone"], "with the macro"],
  ["typecheck", "`monadic-tsc` on TypeScript 6", ["tsc, on typed twins"], "monadic-tsc"],
  [
    "typecheck",
    "the same on TypeScript 7",
    ["monadic-tsc", "tsc 7, on typed twins"],
    "monadic-tsc on 7",
  ],
  ["lint", "typed ESLint", ["ESLint, on typed twins"], "ESLint, on labelled blocks"],
];

function comparison(time, ours, other) {
  if (!time) return "not measured";
  for (const name of [ours, other]) assert(name in time, `No contender is called ${name}.`);
  const ratio = time[ours] / time[other];
  const factor = rounded(Math.max(ratio, 1 / ratio));
  return factor === "1" ? "level" : `${factor}× as ${ratio > 1 ? "slow" : "fast"}`;
}

function speedTable(saved) {
  const rows = ROWS.flatMap(([workload, title, others, ours = "labelled"]) =>
    others.map((other, index) => [
      index === 0 ? title : "",
      other,
      ...NODES.map((node) => comparison(saved[node]?.times[workload], ours, other)),
    ]),
  );
  const machines = NODES.flatMap((node) => (saved[node] ? `${saved[node].machine}.` : []));
  const head = ["work", "compared with", ...NODES.map((node) => `Node ${node}`)];
  return `${table(head, rows)}\n\n${machines.join(" ")}`;
}

export async function writePage(sizes) {
  const saved = readSaved();
  const parts = {
    speed: speedTable(saved),
    sizes: table(
      ["bundle", "bytes"],
      sizes.map(({ name, bytes }) => [name, bytes.toLocaleString("en")]),
    ),
  };
  const page = readFileSync("docs/performance.md", "utf8").replace(
    /(<!-- (\w+) -->\n)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}\n${parts[name]}\n\n${end}`,
  );
  writeFileSync("docs/performance.md", await format(page, { parser: "markdown" }));
  const charted = saved[CHARTED_NODE];
  if (charted) writeFileSync("docs/performance.svg", chartOf(charted.times));
}
