// Helpers that today's compiler never emits. Published packages hold code from older versions that
// imports them, so they stay, unchanged. `__fixtures__/released` runs that code.
export { asyncItemsOf } from "./async-items-of.js";
export { shortCircuitBlock } from "./short-circuit-block.js";
