// Recognises Options and Results, which are plain data. JSON drops a field that holds `undefined`,
// so `{ ok: true }` with no other field counts as a Result. An object with `ok` and other fields
// but no `value`, such as a `Response`, does not.
const isBare = (m: object, tag: string): boolean => Object.keys(m).join() === tag;

export function isOption(m: unknown): boolean {
  // The cast is safe: every value but null and undefined can be asked for a property.
  const data = m as { some?: unknown } | undefined;
  return data?.some === true ? "value" in data || isBare(data, "some") : data?.some === false;
}

export function isResult(m: unknown): boolean {
  // The cast is safe: every value but null and undefined can be asked for a property.
  const data = m as { ok?: unknown } | undefined;
  return (
    typeof data?.ok === "boolean" &&
    ((data.ok ? "value" in data : "error" in data) || isBare(data, "ok"))
  );
}
