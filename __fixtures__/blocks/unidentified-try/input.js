import { mdo } from "monadic.macro";
import { Option, Result } from "monadic.macro/runtime";

const attempt = (M, m, log) =>
  mdo(M, () => {
    try {
      value: m;
      return value + 1;
    } finally {
      log.push("finally");
    }
  });

const log = [];
export default [attempt(Result, Result.err("no"), log), attempt(Option, Option.some(1), log), log];
