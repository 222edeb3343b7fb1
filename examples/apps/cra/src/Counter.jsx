import { useState } from "react";
import { pairs } from "./pairs";
import { squares } from "./squares";

export default function Counter() {
  const [limit, setLimit] = useState(4);
  return (
    <main>
      <p id="result">{`${pairs(limit).toArray().join(" ")} | ${squares(limit)}`}</p>
      <button onClick={() => setLimit(limit + 1)}>More</button>
    </main>
  );
}
