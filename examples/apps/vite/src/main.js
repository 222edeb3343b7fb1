import "monadic.macro/strict";
import { pairs } from "./pairs";
import { squares } from "./squares";

let limit = 4;

function show() {
  document.querySelector("#result").textContent =
    `${pairs(limit).toArray().join(" ")} | ${squares(limit)}`;
}

document.querySelector("button").addEventListener("click", () => {
  limit++;
  show();
});
show();
