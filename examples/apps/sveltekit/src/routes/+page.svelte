<script>
  import { monadic } from "monadic.macro";
  import { createPrices } from "./prices.svelte.js";

  const { data } = $props();
  const { rows, raise } = createPrices([1, 2]);
  const labels = $derived(
    monadic(() => {
      price: rows;
      pure: `€${price}`;
    }).toArray(),
  );
</script>

<p id="server">{data.pairs.join(" ")}</p>
<p id="result">{labels.join(" ")}</p>
<button onclick={raise}>More</button>
