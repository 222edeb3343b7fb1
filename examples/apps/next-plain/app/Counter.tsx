"use client";

import { useState } from "react";
import { squares } from "./squares";

export default function Counter() {
  const [limit, setLimit] = useState(4);
  return (
    <main>
      <p id="result">{squares(limit)}</p>
      <button onClick={() => setLimit(limit + 1)}>More</button>
    </main>
  );
}
