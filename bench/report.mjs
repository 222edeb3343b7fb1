import { cpus } from "node:os";
import { WORKLOADS } from "./plan.mjs";

export const machine = `Node ${process.versions.node}, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;

export const rounded = (n) => Number(n.toPrecision(n < 10 ? 2 : 3)).toLocaleString("en");

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

const verdict = (met) => (met === undefined ? "" : met ? "yes" : "**no**");

/** `times` holds milliseconds by workload and contender. */
export function checkTargets(times) {
  return Object.entries(times).flatMap(([workload, time]) =>
    WORKLOADS[workload].targets.map(({ subject, other, ratio, kind }) => {
      const measured =
        kind === "faster" ? time[other] / time[subject] : time[subject] / time[other];
      return {
        work: `${workload}: ${subject}`,
        target: {
          faster: `${ratio}× as fast as ${other}`,
          within: `within ${ratio}× of ${other}`,
          beside: `none: time against ${other}`,
        }[kind],
        measured: `${measured < 10 ? measured.toFixed(2) : Math.round(measured)}×`,
        met: { faster: measured >= ratio, within: measured <= ratio }[kind],
      };
    }),
  );
}

export const targetTable = (targets) =>
  table(
    ["work", "target", "measured", "met"],
    targets.map(({ work, target, measured, met }) => [work, target, measured, verdict(met)]),
  );

export function timeTable(time) {
  const base = Object.values(time)[0];
  const rows = Object.entries(time).sort(([, a], [, b]) => a - b);
  return table(
    ["contender", "ms", "relative"],
    rows.map(([name, ms]) => [name, rounded(ms), `${rounded(ms / base)}×`]),
  );
}

export const sizeTable = (sizes) =>
  table(
    ["bundle", "bytes", "target", "met"],
    sizes.map(({ name, bytes, limit }) => [
      name,
      bytes.toLocaleString("en"),
      limit?.toLocaleString("en") ?? "",
      verdict(limit && bytes <= limit),
    ]),
  );
