<script>
  import { monadic } from "monadic.macro";
  import { range } from "monadic.macro/runtime";
  import Squares from "./Squares.svelte";

  let limit = $state(4);
  const pairs = $derived(
    monadic(() => {
      x: range(1, limit);
      y: range(1, x);
      guard: y % 2 === 1;
      pure: `${x}/${y}`;
    }).toArray(),
  );
</script>

<p id="result">{pairs.join(" ")} | <Squares {limit} /></p>
<button onclick={() => limit++}>More</button>
