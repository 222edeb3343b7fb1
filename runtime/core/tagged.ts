/**
 * Whether `m` has the shape `{ [tag]: state, [field]: … }`. JSON drops a field that holds
 * `undefined`, so the tag alone also counts; a lookalike such as a `Response` does not.
 */
export function isTagged(m: unknown, tag: string, state: boolean, field?: string): boolean {
  // Every value but null and undefined can be asked for a property.
  const data = m as Record<string, unknown> | undefined;
  return data?.[tag] === state && (!field || field in data || Object.keys(data).join() === tag);
}

export function isOption(m: unknown): boolean {
  return isTagged(m, "some", false) || isTagged(m, "some", true, "value");
}

export function isResult(m: unknown): boolean {
  return isTagged(m, "ok", true, "value") || isTagged(m, "ok", false, "error");
}
