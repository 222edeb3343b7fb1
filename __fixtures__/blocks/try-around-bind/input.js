import { mdo } from "monadic.macro";
import { IO } from "monadic.macro/runtime";

const log = [];
const flaky = IO.from(() => JSON.parse(log.length < 2 ? "{" : "42"));

const retried = mdo(IO, () => {
  for (let attempt = 1; ; attempt++) {
    try {
      value: flaky;
      return value;
    } catch (error) {
      if (attempt === 5) throw error;
    } finally {
      _: IO.from(() => log.push(attempt));
    }
  }
});

export default [IO.run(retried), log];
