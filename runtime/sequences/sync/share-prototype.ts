import { sharePrototype } from "../../core/generators.js";

/** For a block's generator function that is made anew at each call of the function around it. */
export function shared<F extends object>(generate: F): F {
  sharePrototype(generate);
  return generate;
}
