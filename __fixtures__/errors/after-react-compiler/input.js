import { c as _c } from "react/compiler-runtime";
import { monadic } from "monadic.macro";

export function useRows() {
  const $ = _c(1);
  return ($[0] = monadic(_temp).toArray());
}
function _temp() {}
