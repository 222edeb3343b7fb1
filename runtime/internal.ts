// What compiled code imports. Published packages hold such code, so each name here keeps its
// signature and meaning in every later release.
export { checked, guarded, once, single } from "./core/checks.js";
export { asyncBlock } from "./control/async-block.js";
export { eachAsync } from "./control/async-each.js";
export { block, tryBlock } from "./control/block.js";
export { each } from "./control/each.js";
export { lender } from "./moved-code/callback-checks.js";
export {
  bound,
  initialized,
  invoke,
  named,
  readOnly,
  uncounted,
  unset,
} from "./moved-code/calls-and-variables.js";
export { again, leave, repeat } from "./control/loop.js";
export { elements, keys, omit, propertyKey } from "./moved-code/patterns.js";
export { attempt } from "./try/index.js";
export { Resources } from "./try/using.js";
export { isNeverthrowOk } from "./core/neverthrow.js";
export { isSome, none } from "./option.js";
export { isOk } from "./result.js";
export * from "./older-output/index.js";
export * from "./sequences/helpers.js";
