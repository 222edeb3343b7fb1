<script setup>
import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";
import { computed, ref } from "vue";
import Squares from "./Squares.vue";

const limit = ref(4);
const pairs = computed(() =>
  monadic(() => {
    x: range(1, limit.value);
    y: range(1, x);
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  }).toArray(),
);
</script>

<template>
  <p id="result">{{ pairs.join(" ") }} | <Squares :limit="limit" :n="100" /></p>
  <button @click="limit++">More</button>
</template>
