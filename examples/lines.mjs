// usage: lines.mjs word file…
// Prints the first three lines that hold a word. Files are read only that far, and always closed.
import { open } from "node:fs/promises";
import { basename } from "node:path";
import { monadic } from "monadic.macro";
import { AsyncSeq } from "monadic.macro/runtime";

const [word, ...paths] = process.argv.slice(2);

const opened = (path) =>
  AsyncSeq.bracket(
    () => open(path),
    async (file) => {
      await file.close();
      console.log(`closed ${basename(path)}`);
    },
  );

const matches = monadic(async () => {
  path: paths;
  file: opened(path);
  line: for await (const _ of file.readLines());
  guard: line.includes(word);
  pure: `${basename(path)}: ${line}`;
});

await matches.take(3).forEach((match) => console.log(match));
