/* global $derived, $state */
import { monadic } from "monadic.macro";

export function createPrices(items) {
  let rate = $state(1);
  const double = $derived(rate * 2);
  const rows = monadic(() => {
    n: items;
    pure: n * double;
  });
  return { rows, raise: () => rate++ };
}
