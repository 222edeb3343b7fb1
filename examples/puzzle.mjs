// SEND + MORE = MONEY, a digit to each letter. The state is the digits that are still free.
import { mdo } from "monadic.macro";
import { range, Seq, StateT } from "monadic.macro/runtime";

const Search = StateT(Seq);

const digit = mdo(Search, () => {
  free: Search.get();
  chosen: free;
  _: Search.put(free.filter((other) => other !== chosen));
  pure: chosen;
});

const number = (...digits) => Number(digits.join(""));

// Column by column from the right, so that a wrong start is dropped early.
const solutions = mdo(Search, () => {
  d: digit;
  e: digit;
  y: digit;
  guard: (d + e) % 10 === y;
  n: digit;
  r: digit;
  guard: (number(n, d) + number(r, e)) % 100 === number(e, y);
  o: digit;
  s: digit;
  m: digit;
  const [send, more, money] = [number(s, e, n, d), number(m, o, r, e), number(m, o, n, e, y)];
  guard: s > 0 && m > 0 && send + more === money;
  pure: `${send} + ${more} = ${money}`;
});

for (const [solution] of Search.run(solutions, range(10).toArray())) console.log(solution);
