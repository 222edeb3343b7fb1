import { monadic } from "monadic.macro";

export const run = monadic;
