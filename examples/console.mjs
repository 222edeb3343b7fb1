// Asks for three numbers and adds them up. Nothing happens until the last line.
import { readSync } from "node:fs";
import { mdo } from "monadic.macro";
import { foldM, IO } from "monadic.macro/runtime";

const print = (text) => IO.from(() => console.log(text));

const readLine = IO.from(() => {
  const bytes = [];
  const byte = Buffer.alloc(1);
  while (readSync(0, byte) === 1) {
    if (byte[0] === 10) return Buffer.from(bytes).toString();
    bytes.push(byte[0]);
  }
  return bytes.length > 0 ? Buffer.from(bytes).toString() : undefined;
});

const askNumber = (which) =>
  mdo(IO, () => {
    for (;;) {
      _: print(`The ${which} number?`);
      line: readLine;
      if (line === undefined) return 0;
      if (line.trim() && Number.isFinite(Number(line))) return Number(line);
      _: print("That is not a number.");
    }
  });

const main = mdo(IO, () => {
  total: foldM(IO, ["first", "second", "third"], 0, (sum, which) =>
    IO.map(askNumber(which), (n) => sum + n),
  );
  _: print(`The sum is ${total}.`);
});

IO.run(main);
