import { monadic } from "monadic.macro";

monadic(function* ($) {
  return [[1]].map($);
});
