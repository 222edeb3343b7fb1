import { mdo } from "monadic.macro";
import { Neverthrow } from "monadic.macro/neverthrow";
import { err, ok } from "neverthrow";

const sum = (results) =>
  mdo(Neverthrow, () => {
    let total = 0;
    for (const result of results) {
      n: result;
      total += n;
    }
    pure: total;
  });

export default [sum([ok(1), ok(2)]), sum([ok(1), err("no")])];
