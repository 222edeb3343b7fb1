import { isNeverthrowOk as _isNeverthrowOk } from "monadic.macro/internal";
import { Neverthrow } from "monadic.macro/neverthrow";
import { err, ok } from "neverthrow";
const sum = results => {
  let total = 0;
  for (const result of results) {
    const _n = result;
    if (!_isNeverthrowOk(_n, "n")) return _n;
    const n = _n.value;
    total += n;
  }
  return Neverthrow.pure(total);
};
export default [sum([ok(1), ok(2)]), sum([ok(1), err("no")])];
