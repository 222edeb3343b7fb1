// Compiled alone: its declarations must name `Seq`, though nothing here imports the runtime.
import monadic from "monadic.macro";

export const numbers = monadic(function* ($) {
  return yield* $([1]);
});
