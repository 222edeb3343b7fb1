// Every Node process of a test run loads this first. Most live for a second or two, and would spend
// a third of that optimising the code of TypeScript, Babel or ESLint, which then ends.
const { enableCompileCache } = require("node:module");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");

// V8 still optimises a function, but only one that has run for long.
setFlagsFromString("--no-turbo-inlining");
setFlagsFromString(
  parseInt(process.versions.node) < 22
    ? "--interrupt-budget=1000000"
    : "--invocation-count-for-turbofan=40000",
);

// Node 20 has none.
enableCompileCache?.(join(__dirname, "../../node_modules/.cache/tests"));
