// The text of every build error and warning. A pass reports one with `cx.fail` or `cx.warn`.

/**
 * How many binds and join points may follow one another. A little deeper, Babel's stack overflows.
 */
export const MAX_DEPTH = 250;

interface Diagnostic {
  /** `%s` stands for the subject: the name or code that the pass reports. */
  problem: string;
  fix: string;
}

/** The errors. A code never changes. Each has a row in docs/errors.md and a fixture of its name. */
export const diagnostics = {
  // The call
  "macro-as-value": {
    problem: "`%s` is a macro, so it can only be called.",
    fix: "Call it here with a block, or wrap the call in a function.",
  },
  "unknown-import": {
    problem: "monadic.macro has no export `%s`.",
    fix: 'It exports `monadic` and `mdo`. Import everything else from "monadic.macro/runtime".',
  },
  "bad-arguments": {
    problem: "`%s` cannot be called with these arguments.",
    fix: "Write `monadic(block)`, `mdo(dictionary, block)` or `mdo(dictionary, this, block)`, with the block as a function written in place.",
  },
  "bad-parameters": {
    problem: "A labelled block takes no parameter, and a typed block takes one name.",
    fix: "Write `() => { … }` or `function* ($) { … }`.",
  },
  "not-a-dictionary": {
    problem: "`%s` is not a monad dictionary.",
    fix: "Pass an object with `pure` and `flatMap`, such as `Result`, `Writer(Monoid.sum)` or `StateT(Seq)`.",
  },
  "function-context": {
    problem: "`%s` has no meaning in a block written with `function`.",
    fix: "Save it in a const before the block. For `this`, you can also write `mdo(dictionary, this, block)`.",
  },
  "after-react-compiler": {
    problem: "React Compiler rewrote this block before the macro saw it, and it drops labels.",
    fix: 'Run the macro first, as in `plugins: ["macros", "babel-plugin-react-compiler"]`.',
  },
  "async-downlevelled": {
    problem: "This block was compiled to older JavaScript before the macro saw it.",
    fix: "Set TypeScript's `target` to ES2018 or later, or run the macro first.",
  },

  // Labelled blocks
  "unknown-label": {
    problem: "The label `%s` is neither a bind nor the target of a break or continue.",
    fix: "Write a bind as `name: source;` or `name: for (const _ of source);`, or remove the label.",
  },
  "keyword-needs-expression": {
    problem: "`%s:` must be followed by an expression.",
    fix: "Write `guard: condition;` or `pure: value;`. If this is a bind, give it another name.",
  },
  "object-after-label": {
    problem: "JavaScript reads the braces after `%s:` as statements, not as an object.",
    fix: "Put the object in parentheses, as in `pure: ({ x, y });`.",
  },
  "jump-to-bind": {
    problem: "This `%s` targets a bind. A bind may be written with `for`, but it is not a loop.",
    fix: "Skip a value with `guard: condition;`, or stop early with `take` or `takeWhile` on the result.",
  },
  "bare-last-expression": {
    problem: "The block ends in a bare expression, whose value would be lost.",
    fix: "Put `pure:` before it to make it the result, or `_:` to bind it. To ignore its value, put `void` before it.",
  },
  "unlabelled-bind": {
    problem: "This loop looks like a bind that has lost its label.",
    fix: "Put `name:` or `_:` before it, and use monadic.macro/eslint so that `eslint --fix` keeps labels.",
  },
  "no-effect": {
    problem: "This statement has no effect.",
    fix: "Put `guard:` or a bind's label before it, or remove it.",
  },
  "placeholder-read": {
    problem: "`_` is a placeholder in a bind, and holds no value.",
    fix: "Use the bind's label, as `x` in `x: for (const _ of xs);`.",
  },
  "bound-name-redeclared": {
    problem: "`%s` is already bound in these braces.",
    fix: "Choose another name.",
  },

  // Typed blocks
  "mixed-spellings": {
    problem:
      "A typed block cannot use the label `%s` as a step. Labels bind only in a block that is not a generator.",
    fix: "Write `yield* $(source)`, `yield* $.guard(condition)` or `return value`.",
  },
  "bad-yield": {
    problem: "A typed block can only yield a bind or a guard.",
    fix: "Write `yield* $(source)` or `yield* $.guard(condition)`, each with one argument.",
  },
  "binder-escapes": {
    problem: "`%s` is compiled away, so it cannot be used here.",
    fix: "Use it only directly after `yield*`, and not inside a nested function.",
  },
  "unsupported-position": {
    problem: "A bind cannot stand inside a %s.",
    fix: "Bind the value to a const in a statement before this one.",
  },
  "bind-in-macro": {
    problem:
      "This bind is inside a call of another macro. Compiling the bind would change the code given to that macro.",
    fix: "Bind the value to a const in a statement before this one.",
  },

  // Both spellings
  "dropped-value": {
    problem: "`%s` only builds a value, and nothing binds this one.",
    fix: "Bind it, with `_:` in a labelled block or `yield* $(…)` in a typed one.",
  },
  "bound-name-assigned": {
    problem: "`%s` is declared by a bind, so it is a constant.",
    fix: "Bind the name again, or copy its value to a `let` and assign to that.",
  },
  "used-before-declared": {
    problem: "`%s` is used before it is declared.",
    fix: "Move the declaration up, or give one of the two variables another name.",
  },
  "guard-needs-empty": {
    problem: "A guard needs `empty`, which %s does not have.",
    fix: "Use an `if` that binds a failure, such as `Result.err(reason)`.",
  },
  "try-around-bind": {
    problem:
      "`try` and `using` cannot stand around a bind in %s, where a bind may give many values.",
    fix: "Use `bracket` to clean up, or keep the `try` between two binds.",
  },
  "async-unsupported": {
    problem: "A block over %s cannot be async.",
    fix: "Remove `async`, or use `Task` or a stack over it.",
  },
  "for-await-bind": {
    problem: "Only an async `monadic` block can bind with `for await`.",
    fix: "Remove the `await`: the binds of an async block take promises as they are.",
  },
  "closure-shares-variable": {
    problem:
      "This closure shares `%s` with code after a bind. There each branch has its own copy, which the closure would not see.",
    fix: "Copy it to a const for the closure, or keep shared state in an object. A callback that finishes before the bind can instead be written directly in its call.",
  },
  "block-too-deep": {
    problem: `The block goes more than ${MAX_DEPTH} binds and branches deep.`,
    fix: "Move part of it into a block of its own, and bind that.",
  },
} satisfies Record<string, Diagnostic>;

/** The warnings. Each has a row in docs/errors.md too, and a fixture in `__fixtures__/warnings`. */
export const warnings = {
  "returned-monad": {
    problem:
      "`%s` is a value of the block's own monad. Returning it does not bind it: the block succeeds, with that value nested inside.",
    fix: "Bind it, with `_:` in a labelled block or `return yield* $(…)` in a typed one. To nest it on purpose, wrap it in the monad's `pure` and bind that.",
  },
  "dropped-own-value": {
    problem: "`%s` builds a value of the block's monad, and nothing binds it.",
    fix: "Bind it, with `_:` in a labelled block or `yield* $(…)` in a typed one.",
  },
  "no-binds": {
    problem:
      "This block has no label, and drops the value of a call. A linter may have removed its labels.",
    fix: "Put `_:` before the call to bind it, or `void` to ignore its value. Use monadic.macro/eslint so that `eslint --fix` keeps labels.",
  },
  "hidden-name": {
    problem: "This bind declares a new `%s`, which nothing reads. The outer `%s` keeps its value.",
    fix: "To update the outer one, make it a `let`, bind another name and assign: `next: …; %s = next;`. To ignore the value, bind it with no name.",
  },
  "label-in-callback": {
    problem:
      "The label `%s` is in a function inside the block, so it binds nothing, and a failure here is lost.",
    fix: "Use a loop, as in `for (const x of xs) _: f(x);`, or give the function a block of its own. If the statement is meant as it is, remove the label.",
  },
  "undefined-item": {
    problem:
      "This sequence gives a value on one path and none on another, where it gives the item `undefined`.",
    fix: "To give no item, write `guard: condition;`, or `yield* $.guard(condition);` in a typed block. To stop early, use `takeWhile` on the result. To keep that item, write `return undefined;`.",
  },
  "reset-variable": {
    problem:
      "`%s` does not carry over from one item to the next: for each item of the bind above, it starts again as it was before the bind.",
    fix: "To number items, bind `Seq.zip(range(Infinity), items)`, with both from monadic.macro/runtime. For a total, use `reduce` on the result. To start afresh on purpose, give the new value a `const` of its own.",
  },
  "lost-result": {
    problem:
      "A last bind inside `try` or `switch` is not the block's result. Nothing reads `%s`, and the block gives `undefined`.",
    fix: "Follow the bind with `pure: %s;`. To ignore its value, label it `_:`.",
  },
  "early-pure": {
    problem: "`pure:` leaves the block, as `return` does, so %s.",
    fix: "For an item of a sequence each time, bind in place of the loop or list: `x: xs; pure: x;`. For one result, put `pure:` at the end. To leave here on purpose, write `return`.",
  },
  "reads-itself": {
    problem:
      "This block is lazy, and reads `%s` only when it runs. By then `%s` is the block itself, so it may never end.",
    fix: "Save the old value first, as in `const old = %s;`, and read that. For recursion, declare the block with a `const` of its own, and give it a way to end.",
  },
} satisfies Record<string, Diagnostic>;

export type Code = keyof typeof diagnostics;
export type WarningCode = keyof typeof warnings;

export function messageOf(code: Code | WarningCode, subject = ""): string {
  const { problem, fix } = { ...diagnostics, ...warnings }[code];
  // A function, so that a `$` in the subject is not read as a replacement pattern.
  return `${problem} ${fix} [monadic/${code}]`.replaceAll("%s", () => subject);
}
