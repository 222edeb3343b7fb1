// A calculator. A parser is a state, the text that is left, over Option: `plus` tries another way.
import { mdo } from "monadic.macro";
import { Option, StateT } from "monadic.macro/runtime";

const Parser = StateT(Option);

const token = (pattern) =>
  mdo(Parser, () => {
    text: Parser.gets((rest) => rest.trimStart());
    const match = pattern.exec(text);
    guard: match?.index === 0;
    _: Parser.put(text.slice(match[0].length));
    pure: match[0];
  });

const APPLY = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

const chain = (operand, operators) =>
  mdo(Parser, () => {
    first: operand;
    let total = first;
    for (;;) {
      operator: Parser.plus(token(operators), Parser.pure(null));
      if (!operator) return total;
      next: operand;
      total = APPLY[operator](total, next);
    }
  });

const parenthesised = mdo(Parser, () => {
  _: token(/\(/);
  value: sum;
  _: token(/\)/);
  pure: value;
});

const factor = Parser.plus(Parser.map(token(/\d+/), Number), parenthesised);
const sum = chain(chain(factor, /[*/]/), /[+-]/);

const whole = mdo(Parser, () => {
  value: sum;
  _: token(/$/);
  pure: value;
});

for (const text of ["2 * (3 + 4) - 5", "10 - 3 - 2", "2 * (3 +"]) {
  console.log(
    Option.match(Parser.run(whole, text), {
      some: ([value]) => `${text} = ${value}`,
      none: () => `${text} is not an expression`,
    }),
  );
}
