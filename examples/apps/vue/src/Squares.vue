<script lang="ts">
import { mdo, monadic } from "monadic.macro";
import { range, Result } from "monadic.macro/runtime";

const positive = (n: number) => (n > 0 ? Result.ok(n) : Result.err("nothing to add"));
</script>

<script setup lang="ts">
import { computed } from "vue";

// The block binds an `n` of its own, which hides this one.
const { limit, n } = defineProps<{ limit: number; n: number }>();

const sum = computed(() => {
  const squares = monadic(() => {
    n: range(limit);
    pure: n * n;
  });
  return mdo(Result, function* ($) {
    return yield* $(positive(squares.reduce((a, b) => a + b, 0)));
  });
});
</script>

<template>
  <span :title="`at most ${n}`">{{ sum.ok ? `${sum.value} compiled` : sum.error }}</span>
</template>
