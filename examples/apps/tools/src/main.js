import "monadic.macro/strict";
import { pairs } from "./pairs.js";

console.log(pairs(4).toArray().join(" "));
