import {
  type PluginObj,
  template,
  transformFromAstSync,
  transformSync,
  types as t,
} from "@babel/core";
import commonjs from "@babel/plugin-transform-modules-commonjs";
import typescript from "@babel/plugin-transform-typescript";
import macros from "babel-plugin-macros";
import macro from "../../../macro/index.js";
import {
  type Compiled,
  LAST_VALUE,
  type Position,
  type Problem,
  type Program,
} from "../messages.js";

const FILE = {
  filename: "/playground.ts",
  highlightCode: false,
  compact: false,
  caller: { name: "playground", monadicQuiet: true },
};

const onlyThisMacro = {
  isMacrosName: (name: string) => name === "monadic.macro",
  resolvePath: (name: string) => name,
  require: () => macro,
};

/** The macro's errors and warnings have a `reason`; Babel's have only the rest. */
interface Report {
  message: string;
  reason?: string;
  loc?: Position;
}

const keepLastValue: PluginObj = {
  visitor: {
    Program({ node }) {
      // The macro may have put a function of its own after the user's last statement.
      const last = node.body.filter(({ type }) => type !== "FunctionDeclaration").at(-1);
      if (last?.type !== "ExpressionStatement") return;
      const key = t.stringLiteral(LAST_VALUE);
      last.expression = template.expression.ast`exports[${key}] = ${last.expression}`;
    },
  },
};

/** Expands the source, to be read, and then makes of that tree a program that a worker can run. */
export function compile(source: string): Compiled {
  try {
    const expanded = transformSync(source, {
      ...FILE,
      ast: true,
      parserOpts: { plugins: ["typescript"] },
      plugins: [[macros, onlyThisMacro]],
    });
    if (!expanded?.ast) throw new Error("Babel gave no result.");
    const runnable = transformFromAstSync(expanded.ast, source, {
      ...FILE,
      sourceMaps: true,
      plugins: [keepLastValue, [typescript, { allowDeclareFields: true }], commonjs],
    });
    // Babel's types know nothing of a plugin's metadata, nor that `sourceMaps` brings a map.
    const { monadic } = expanded.metadata as { monadic?: { warnings: Report[] } };
    const { code, map } = runnable as Program;
    return {
      problems: monadic?.warnings.map((warning) => problemOf("warning", warning)) ?? [],
      output: { expansion: expanded.code ?? "", program: { code, map } },
    };
  } catch (error) {
    return {
      problems: [problemOf("error", error instanceof Error ? error : new Error(`${error}`))],
    };
  }
}

function problemOf(severity: Problem["severity"], { message, reason, loc }: Report): Problem {
  // The page shows the place itself, so the file's name, the position and the frame go.
  const [firstLine = ""] = message.replace(`${FILE.filename}: `, "").split("\n");
  const text = reason ?? firstLine.replace(/ \(\d+:\d+\):?$/, "");
  return { severity, text, at: loc && { line: loc.line, column: loc.column } };
}
