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
