// JSON drops a field that holds `undefined`, so the tag alone also counts; a lookalike such as a
// `Response` does not.
const isBare = (m: object, tag: string): boolean => Object.keys(m).join() === tag;

export function isOption(m: unknown): boolean {
  // Every value but null and undefined can be asked for a property.
  const data = m as { some?: unknown } | undefined;
  return data?.some === true ? "value" in data || isBare(data, "some") : data?.some === false;
}

export function isResult(m: unknown): boolean {
  // As above.
  const data = m as { ok?: unknown } | undefined;
  return (
    typeof data?.ok === "boolean" &&
    ((data.ok ? "value" in data : "error" in data) || isBare(data, "ok"))
  );
}
