import { transformSync } from "@babel/core";
import config from "../../babel.config.js";

const BLOCKS = [
  (i) => `export const pairs${i} = (xs) => monadic(() => {
  x: for (const _ of xs);
  y: for (const _ of range(1, x));
  guard: y % 2 === 1;
  const z = y + ${i};
  pure: [x, z];
});`,
  (i) => `export const area${i} = (form) => mdo(Result, () => {
  width: parse(form.width);
  height: parse(form.height);
  if (width > height) _: Result.err("wide");
  pure: width * height + ${i};
});`,
  (i) => `export const next${i} = mdo(State, function* ($) {
  const id = yield* $(State.get());
  yield* $(State.put(id + ${i}));
  const name = yield* $(State.gets(String));
  return { id, name };
});`,
];

const HEADER = [
  `import { monadic, mdo } from "monadic.macro";`,
  `import { range, Result, State } from "monadic.macro/runtime";`,
];

const fileOf = (count) =>
  [...HEADER, ...Array.from({ length: count }, (_, i) => BLOCKS[i % BLOCKS.length](i))].join("\n");

function build(source, plugins) {
  return () =>
    transformSync(source, {
      filename: "blocks.js",
      configFile: false,
      babelrc: false,
      compact: false,
      plugins,
    }).code.length > 0;
}

const idleMacro = Object.assign(() => ({ keepImports: true }), { isBabelMacro: true, options: {} });

export const peers = {
  "with the macro": build(fileOf(100), config.plugins),
  "Babel alone": build(fileOf(100), []),
  "with a macro that does nothing": build(fileOf(100), [
    ["macros", { resolvePath: String, require: () => idleMacro }],
  ]),
  "with the macro, 1,000 blocks": build(fileOf(1000), config.plugins),
};
