import type { NodePath } from "@babel/core";
import type { Node, Program, Statement } from "@babel/types";
import { MacroError, type MacroParams } from "babel-plugin-macros";
import type { Context, Helper } from "./context.js";
import { type Code, messageOf } from "./diagnostics.js";
import { type Builders, buildersOf } from "./syntax/builders.js";
import { type Binding, importOf } from "./syntax/imports.js";
import { walk } from "./syntax/nodes.js";

const QUOTE_LENGTH = 40;

/** A block's context, which must also be told the names that nested expansions have used. */
export interface BlockContext extends Context {
  reserve(name: string): void;
}

/** What the blocks of one file share: names, imported helpers and error reporting. */
export class SourceFile {
  readonly program: NodePath<Program>;
  /** The package's name, which differs from `monadic.macro` under an npm alias. */
  readonly packageName: string;
  readonly t: Context["t"];
  private readonly js: Builders;
  private readonly taken = new Set<string>();
  private readonly takenByBlocks = new Set<string>();
  private readonly counters = new Map<string, number>();
  private readonly helpers = new Map<Helper, string>();

  private readonly lifted = new Map<Node | undefined, Statement[]>();

  constructor(private readonly params: MacroParams) {
    this.program = params.state.file.path;
    this.packageName = params.source.startsWith(".") ? "monadic.macro" : params.source;
    this.t = params.babel.types;
    this.js = buildersOf(this.t);
    // Babel's own generator misses labels, and takes quadratic time over many blocks.
    walk(this, this.program.node, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") this.taken.add(node.name);
    });
  }

  fail(code: Code, at: Node, subject?: string): never {
    const { hub } = this.program;
    // Babel's types ask for an `ErrorConstructor`, though it only ever calls `new`.
    const error = hub.buildError(
      at,
      messageOf(code, subject),
      MacroError as unknown as ErrorConstructor,
    );
    throw Object.assign(error, { code: `monadic/${code}` });
  }

  blockContext(call: NodePath, macro: Binding): BlockContext {
    const own = new Set<string>();
    const counters = new Map<string, number>();
    return {
      t: this.t,
      template: this.params.babel.template,
      js: this.js,
      reserve: (name) => void own.add(name),
      fresh: (hint) => {
        const name = this.unusedName(hint, own, counters);
        own.add(name);
        this.takenByBlocks.add(name);
        return name;
      },
      helper: (name) => this.t.identifier(this.helperName(name)),
      declareAtTop: ({ body, generator, async }, parameters) => {
        if (!macro.scope.path.isProgram()) return undefined;
        const { identifier, functionDeclaration } = this.t;
        const name = this.topLevelName("loops");
        const after = call.find(({ parent }) => parent.type === "Program")?.node;
        const declarations = this.lifted.get(after) ?? [];
        declarations.push(
          functionDeclaration(
            identifier(name),
            parameters.map((parameter) => identifier(parameter)),
            body,
            generator,
            async,
          ),
        );
        this.lifted.set(after, declarations);
        return name;
      },
      fail: (code, at, subject) => this.fail(code, at, subject),
      quote: (node) => this.quote(node),
    };
  }

  /** Puts the import beside the macro's own, and in the same style. */
  importHelpers(macro: Binding): void {
    if (this.helpers.size === 0) return;
    const { template } = this.params.babel;
    const isRequire = importOf(macro)?.style === "require";
    const names = [...this.helpers].map(
      ([name, local]) => `${name}${isRequire ? ":" : " as"} ${local}`,
    );
    const source = JSON.stringify(`${this.packageName}/internal`);
    const statement = template.statement.ast(
      isRequire
        ? `const { ${names} } = require(${source});`
        : `import { ${names} } from ${source};`,
    );
    macro.path.getStatementParent()?.insertAfter(statement);
  }

  /** Puts each function from `declareAtTop` after the statement that it came from. */
  placeDeclarations(): void {
    const { body } = this.program.node;
    const placed = body.flatMap((statement) => [statement, ...(this.lifted.get(statement) ?? [])]);
    // In place, since the plugin is still walking this array.
    placed.forEach((statement, index) => (body[index] = statement));
  }

  private helperName(helper: Helper): string {
    const name = this.helpers.get(helper) ?? this.topLevelName(helper);
    this.helpers.set(helper, name);
    return name;
  }

  private topLevelName(hint: string): string {
    const name = this.unusedName(hint, this.takenByBlocks, this.counters);
    this.taken.add(name);
    return name;
  }

  private unusedName(hint: string, also: Set<string>, counters: Map<string, number>): string {
    const base = `_${hint.replace(/^_+|\d+$/g, "") || "value"}`;
    for (let count = counters.get(base) ?? 1; ; count++) {
      const name = count === 1 ? base : base + count;
      if (this.taken.has(name) || also.has(name) || this.program.scope.hasUid(name)) continue;
      counters.set(base, count + 1);
      return name;
    }
  }

  private quote({ start, end }: Node): string {
    const text = this.params.state.file.code.slice(start ?? 0, end ?? 0).replace(/\s+/g, " ");
    return text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH - 3)}...` : text;
  }
}
