import { range } from "monadic.macro";

range(3);
