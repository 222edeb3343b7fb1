import { monadic } from "monadic.macro";

const block = () => {};
monadic(block);
