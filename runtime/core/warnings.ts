declare const process: { env: { NODE_ENV?: string } };

const said = /* @__PURE__ */ new Set<string>();

export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`monadic.macro: ${message}`);
}

export function warnOnceInDevelopment(message: string): void {
  // Spelled out so that a bundler replaces it, and then drops the whole statement.
  try {
    if (process.env.NODE_ENV !== "production") warnOnce(message);
  } catch {
    // With neither Node nor a bundler, nothing says that this is production.
    warnOnce(message);
  }
}

/**
 * For a test whose code a production bundle should drop too. It must be written in the call, and
 * must not throw. Reading `process.env` is slow, so this is not for a hot path.
 */
export function inDevelopment(check: () => void): void {
  // As above.
  try {
    if (process.env.NODE_ENV !== "production") check();
  } catch {
    check();
  }
}
