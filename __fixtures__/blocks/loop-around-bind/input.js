import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

const sumUpTo = (limit) =>
  mdo(State, () => {
    for (let i = 1; i < 10; i++) {
      if (i % 2 === 0) continue;
      sum: State.get();
      if (sum > limit) return i;
      _: State.put(sum + i);
    }
    return "never";
  });

export default [State.run(sumUpTo(5), 0), State.run(sumUpTo(99), 0)];
