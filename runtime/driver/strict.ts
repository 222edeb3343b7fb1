// `monadic.macro/strict`. The flag is global so that every copy of the driver sees it.
Reflect.set(globalThis, Symbol.for("monadic.macro/strict"), true);

export {};
