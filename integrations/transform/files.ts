// Which files the transform reads. Every tool's plugin filters by these, before it loads Babel.
export const EXTENSIONS = ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"];
export const SCRIPT = new RegExp(`\\.(${EXTENSIONS.join("|")})$`);
export const COMPONENT = /\.(vue|svelte|astro)$/;

/** The queries by which Vite and others import a file's text or address, and not its code. */
export const AS_TEXT = /[?&](raw|url)($|&)/;

/** A file without this is never parsed. It is simple enough for the bundlers that match in Rust. */
export const NAMES_MACRO = /["']monadic\.macro["']/;
