// A request handler. Each step may answer with a status, and the connection is always returned.
import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const sessions = new Map([["secret", "ada"]]);
const notes = new Map([
  ["1", { owner: "ada", text: "buy tea" }],
  ["2", { owner: "bob", text: "private" }],
]);
const pool = { inUse: 0 };

const lookUp = async (table, key, status) => Result.fromNullable(table.get(key), status);

const readNote = (request) =>
  mdo(Result, async function* ($) {
    const user = yield* $(lookUp(sessions, request.headers.get("authorization"), 401));
    pool.inUse++;
    try {
      const note = yield* $(lookUp(notes, new URL(request.url).searchParams.get("id"), 404));
      if (note.owner !== user) yield* $(Result.err(403));
      return note.text;
    } finally {
      pool.inUse--;
    }
  });

const handle = async (request) =>
  Result.match(await readNote(request), {
    ok: (text) => new Response(text),
    err: (status) => new Response(null, { status }),
  });

for (const [id, authorization] of [
  [1, "secret"],
  [1, "guess"],
  [2, "secret"],
  [3, "secret"],
]) {
  const response = await handle(
    new Request(`https://example.com/notes?id=${id}`, { headers: { authorization } }),
  );
  console.log(`${response.status} ${await response.text()}`.trim());
}
console.log(`connections in use: ${pool.inUse}`);
