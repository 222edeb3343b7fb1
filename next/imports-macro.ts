/** Matches the macro's own name, and not its subpaths. */
export const IMPORTS_MACRO = /["']monadic\.macro["']/;
