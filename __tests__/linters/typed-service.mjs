// One service in both spellings, line for line. A comment names each rule that must report its line.
const LABELLED = `import { mdo, monadic } from "monadic.macro";
import { Nullable, Result, ResultT, Task } from "monadic.macro/runtime";

interface Transaction { commit(): Promise<void>; close(): void; id: number; tags?: string[] }
declare function connect(): Result<Transaction, "down">;
declare function connectLater(): Promise<Result<Transaction, "down">>;
declare function load(): Result<{ code: number }, "down">;
declare const untyped: ReturnType<typeof JSON.parse>;
/** @deprecated */
declare function legacy(): Result<number>;
enum Level { Low, High }

export const correct = mdo(Result, () => {
  tx: connect();
  status: load();
  _: Result.ok(tx.id);
  pure: \`\${tx.id.toFixed()} \${status.code.toFixed()}\`;
});

export const mistaken = mdo(Result, () => {
  tx: connect();
  tx.commit(); // no-floating-promises
  if (tx.commit()) tx.close(); // no-misused-promises no-unnecessary-condition
  const close = tx.close; // unbound-method
  const id = tx.id as number; // no-unnecessary-type-assertion
  n: legacy(); // no-deprecated
  level: Result.ok<Level>(Level.Low);
  if (level === 1) close(); // no-unsafe-enum-comparison
  for (const index in tx.tags ?? []) console.log(index); // no-for-in-array
  pure: \`\${tx} \${String(id + n)}\`; // no-base-to-string restrict-template-expressions
});

export const awaited = mdo(Result, async () => {
  tx: connectLater();
  console.log(await tx.id); // await-thenable
  _: connectLater();
  try {
    pure: tx.commit(); // return-await
  } finally {
    tx.close();
  }
});

const App = ResultT(Task);
declare const ids: AsyncIterable<number>;
export const stoppable = mdo(App, async () => {
  tx: connectLater();
  _: Task.sleep(tx.id);
  for await (const id of ids) {
    _: Promise.resolve(Result.ok(id));
  }
  tx.commit(); // no-floating-promises
  pure: tx.commit();
});
export const neverAwaits = mdo(App, async () => {
  tx: connectLater();
  pure: tx.id;
});
await stoppable; // await-thenable

export const unsafe = mdo(Nullable, () => { // no-unsafe-assignment
  data: untyped; // no-unsafe-assignment
  pure: data.name; // no-unsafe-member-access no-unsafe-return
});

export const patterns = monadic(() => {
  _: for (const [key, value] of new Map<string, typeof untyped>()); // no-unsafe-assignment
  pure: key?.length + String(value).length; // no-unnecessary-condition
});

export class Repository {
  private readonly names = ["a"];
  async count() {
    const found = await mdo(Result, async () => {
      tx: connectLater();
      delete this.names[tx.id]; // no-array-delete no-dynamic-delete
      pure: await Promise.resolve(this.names.length);
    });
    return found.ok ? found.value.toFixed() : found.error.length;
  }
}
`;

const TYPED = LABELLED.replace(
  "mdo(Result, async () => {\n      ",
  "mdo(Result, this, async () => {\n      ",
)
  .replaceAll("() => {", "function* ($) {")
  .replace(/^( +)pure: /gm, "$1return ")
  .replace(/^( +)_: for \(const (.*) of (.*)\);/gm, "$1const $2 = yield* $$($3);")
  .replace(/^( +)_: (.*);/gm, "$1yield* $$($2);")
  .replace(/^( +)(\w+): (.*);/gm, "$1const $2 = yield* $$($3);");

const importerOf = (name) => `import { correct } from "./${name}.js";

export const length = correct.ok ? correct.value.length : 0;
export const text = correct.ok ? \`\${correct.value}!\` : String(correct.error); // no-unnecessary-type-conversion
`;

export const SERVICE = {
  "labelled.ts": LABELLED,
  "typed.ts": TYPED,
  "imports-labelled.ts": importerOf("labelled"),
  "imports-typed.ts": importerOf("typed"),
};

/** Each as "line rule". */
export function claimsIn(source) {
  return source.split("\n").flatMap((text, index) => {
    const rules = / \/\/ (.*)/.exec(text)?.[1].split(" ") ?? [];
    return rules.map((rule) => `${index + 1} ${rule}`);
  });
}
