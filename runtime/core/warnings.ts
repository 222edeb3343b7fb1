declare const process: { env: { NODE_ENV?: string } };

const said = /* @__PURE__ */ new Set<string>();

export function warnOnce(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  console.warn(`monadic.macro: ${message}`);
}

export function warnOnceInDevelopment(message: string): void {
  // Reading `process.env` is slow, and a replay asks for every item.
  if (said.has(message)) return;
  try {
    // Spelled out so that bundlers replace it.
    if (process.env.NODE_ENV === "production") return void said.add(message);
  } catch {
    // With neither Node nor a bundler, nothing says that this is production.
  }
  warnOnce(message);
}
