// An editor's end of the tsserver protocol.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export function startServer(
  project,
  tsserver = project.pathOf("node_modules/typescript/lib/tsserver.js"),
) {
  const child = spawn(
    process.execPath,
    [
      tsserver,
      "--disableAutomaticTypingAcquisition",
      // Otherwise a file written to disk starts a check of tsserver's own, which cancels a test's.
      "--noGetErrOnBackgroundUpdate",
      // `typescript` is a link here, so tsserver would look for the plugin beside its target.
      ...["--pluginProbeLocations", project.pathOf()],
    ],
    { stdio: ["pipe", "pipe", "inherit"] },
  );
  const waiting = new Map();
  const events = [];
  let seq = 0;
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (!line.startsWith("{")) return;
    const message = JSON.parse(line);
    if (message.type === "event") events.push(message);
    waiting.get(message.request_seq ?? message.body?.request_seq)?.(message);
  });

  const request = (command, args) =>
    new Promise((resolve, reject) => {
      waiting.set(++seq, ({ success, message, body }) =>
        success === false && message !== "No content available."
          ? reject(new Error(`${command}: ${message}`))
          : resolve(body),
      );
      child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });

  /** Opens a file, or replaces its text, with no change on disk. */
  async function open(name, text) {
    const file = project.pathOf(name);
    await request("updateOpen", { openFiles: [{ file, fileContent: text }] });
    const lines = text.split("\n");
    const indexOf = ({ line, offset }) =>
      lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, offset - 1);
    const placeOf = (index) => {
      const before = text.slice(0, index).split("\n");
      return { line: before.length, offset: before.at(-1).length + 1 };
    };
    /** The place of the `|` in `marked`, which is otherwise a part of the file. */
    const find = (marked, mark = marked.indexOf("|")) => {
      const index = text.indexOf(marked.replaceAll("|", ""));
      if (index < 0) throw new Error(`${name} has no ${marked}`);
      return placeOf(index + mark);
    };
    const ask = (command, args) => request(command, { file, ...args });
    return {
      file,
      find,
      ask,
      at: (command, marked, args) => ask(command, { ...find(marked), ...args }),
      /** The range between the two `|` of `marked`. */
      range(marked) {
        const [start, end] = [find(marked), find(marked, marked.lastIndexOf("|") - 1)];
        return {
          startLine: start.line,
          startOffset: start.offset,
          endLine: end.line,
          endOffset: end.offset,
        };
      },
      textAt: ({ start, end }) => text.slice(indexOf(start), indexOf(end)),
      edited: (changes) =>
        changes
          .toSorted((a, b) => indexOf(a.start) - indexOf(b.start))
          .reduceRight(
            (result, { start, end, newText }) =>
              result.slice(0, indexOf(start)) + newText + result.slice(indexOf(end)),
            text,
          ),
      /** What an editor underlines, by the name of the event that brings it. */
      async reports(ranges) {
        events.length = 0;
        await request("geterr", { files: [ranges ? { file, ranges } : file], delay: 0 });
        const found = events.filter(({ body }) => body.file === file && body.diagnostics);
        return Object.fromEntries(found.map(({ event, body }) => [event, body.diagnostics]));
      },
    };
  }

  return { request, open, stop: () => child.kill() };
}
