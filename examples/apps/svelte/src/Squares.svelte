<script module lang="ts">
  import { mdo, monadic } from "monadic.macro";
  import { range, Result } from "monadic.macro/runtime";

  const positive = (n: number) => (n > 0 ? Result.ok(n) : Result.err("nothing to add"));
</script>

<script lang="ts">
  export let limit: number;

  // `$:` runs again when a variable that it mentions changes, here or in a callback.
  $: squares = [2].map((power) =>
    monadic(function* ($) {
      return (yield* $(range(limit))) ** power;
    }),
  )[0];
  $: sum = mdo(Result, function* ($) {
    return yield* $(positive(squares.reduce((a, b) => a + b, 0)));
  });
</script>

<span>{sum.ok ? `${sum.value} compiled` : sum.error}</span>
