"use client";

import { useState } from "react";
import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";
import { squares } from "./squares";

const pairs = (limit) =>
  monadic(() => {
    x: for (const _ of range(1, limit));
    y: for (const _ of range(1, x));
    guard: y % 2 === 1;
    pure: `${x}/${y}`;
  });

export default function Counter() {
  const [limit, setLimit] = useState(4);
  return (
    <main>
      <p id="result">{`${pairs(limit).toArray().join(" ")} | ${squares(limit)}`}</p>
      <button onClick={() => setLimit(limit + 1)}>More</button>
    </main>
  );
}
