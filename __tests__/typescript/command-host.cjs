// Runs `monadic-tsc` again and again in one process, since most of a short run is spent on loading
// TypeScript and Babel. It is started with the command's path, and takes each run as a message.
const { dirname, join, resolve } = require("node:path");

const [, , command] = process.argv;
const hooks = require(join(dirname(command), "command/classic/hooks.js"));

// `scope` evaluates a name inside `tsc`, once that has been loaded.
let scope;
const { proxyCreateProgram } = hooks;
hooks.proxyCreateProgram = (names, ...rest) => {
  scope = names;
  scope["(parse) => (createSourceFile = parse)"](sharingLibraries(scope.createSourceFile));
  return proxyCreateProgram(scope, ...rest);
};

/** Parses each installed declaration file once, as an editor does for all its projects. */
function sharingLibraries(createSourceFile) {
  const parsed = new Map();
  return (name, text, options, ...rest) => {
    if (!/node_modules.*\.d\.[cm]?ts$/.test(name))
      return createSourceFile(name, text, options, ...rest);
    const key = `${resolve(name)} ${name} ${options.languageVersion}`;
    if (!parsed.has(key)) parsed.set(key, createSourceFile(name, text, options, ...rest));
    return parsed.get(key);
  };
}

class Exit extends Error {}
process.exit = (status) => {
  process.exitCode = status;
  throw new Exit();
};

let output;
process.stdout.write = process.stderr.write = (text) => ((output += text), true);

process.on("message", ({ cwd, args }) => {
  [output, process.exitCode] = ["", 0];
  process.chdir(cwd);
  process.argv = [process.execPath, command, ...args];
  try {
    if (scope) {
      scope.sys.getCurrentDirectory = () => cwd;
      scope.executeCommandLine(scope.sys, () => {}, args);
    } else {
      delete require.cache[command];
      require(command);
    }
  } catch (error) {
    if (!(error instanceof Exit)) [output, process.exitCode] = [output + error.stack, 99];
  }
  process.send({ status: process.exitCode, output });
});
