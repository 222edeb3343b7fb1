import { WORKLOADS } from "./plan.mjs";
import { rounded } from "./report.mjs";

const [LABELS, BARS, ROW] = [210, 440, 18];

const colourOf = (name) =>
  /^(labelled|typed)/.test(name) ? "#1f6feb" : name === "driver" ? "#9ec3fb" : "#9aa4b1";

/** Each workload's times as bars, on one logarithmic scale, relative to its fastest contender. */
export function chartOf(times) {
  const groups = Object.keys(WORKLOADS)
    .filter((workload) => times[workload]?.labelled)
    .map((workload) => {
      const rows = Object.entries(times[workload]).sort(([, a], [, b]) => a - b);
      return {
        title: WORKLOADS[workload].title,
        rows: rows.map(([name, ms]) => [name, ms / rows[0][1]]),
      };
    });
  const slowest = Math.max(...groups.map(({ rows }) => rows.at(-1)[1]));
  const widthOf = (ratio) => Math.round((BARS * Math.log(ratio * 2)) / Math.log(slowest * 2));

  let y = 22;
  const parts = [
    `<text x="12" y="${y}">Time relative to the fastest, on a logarithmic scale. Shorter is faster.</text>`,
  ];
  for (const { title, rows } of groups) {
    parts.push(`<text x="12" y="${(y += ROW * 1.5)}" font-weight="bold">${title}</text>`);
    for (const [name, ratio] of rows) {
      y += ROW;
      parts.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 11}" width="${widthOf(ratio)}" height="13" fill="${colourOf(name)}"/>`,
        `<text x="${LABELS + widthOf(ratio) + 6}" y="${y}">${rounded(ratio)}×</text>`,
      );
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LABELS + BARS + 70}" height="${y + ROW}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
${parts.join("\n")}
</svg>
`;
}
