<script setup lang="ts">
import { monadic } from "monadic.macro";

const { data: pairs } = await useFetch("/api/pairs");
const rate = ref(2);
const labels = computed(() =>
  monadic(() => {
    n: [1, 2];
    pure: `€${n * rate.value}`;
  }).toArray(),
);
</script>

<template>
  <main>
    <p id="server">{{ pairs?.join(" ") }}</p>
    <p id="result">{{ labels.join(" ") }}</p>
    <button @click="rate += 2">More</button>
  </main>
</template>
