import type { BabelFile, NodePath } from "@babel/core";
import type { Node, Program, Statement } from "@babel/types";
import type { MacroParams } from "babel-plugin-macros";
import type { Context, FileContext, Helper } from "../context.js";
import type { Code } from "../diagnostics.js";
import { insertHelperImports } from "../finish/helper-imports.js";
import { mark } from "../ir.js";
import type { RuntimeNames } from "../read/runtime-names.js";
import { Reporter } from "./reporter.js";
import { type Builders, buildersOf } from "../syntax/builders.js";
import { type Binding, importOf } from "../syntax/imports.js";
import { walk } from "../syntax/nodes.js";
import { reassignedNames } from "../syntax/reassigned.js";

const QUOTE_LENGTH = 40;

/** A block's context, which must also be told the names that nested expansions have used. */
export interface BlockContext extends Context {
  reserve(name: string): void;
}

/** What the blocks of one file share: names, imported helpers and error reporting. */
export class SourceFile {
  readonly babelFile: BabelFile;
  readonly program: NodePath<Program>;
  /** What the macro was imported from. */
  readonly source: string;
  /** The package's name, which differs from `monadic.macro` under an npm alias. */
  readonly packageName: string;
  readonly t: Context["t"];
  readonly reporter: Reporter;
  hasNamesToRestore = false;
  private readonly js: Builders;
  private names: Set<string> | undefined;
  private reassignedNames: Set<string> | undefined;
  private imports: [Binding, string][] | undefined;
  private readonly takenByBlocks = new Set<string>();
  private readonly counters = new Map<string, number>();
  private readonly helpers = new Map<Helper, string>();

  /**
   * The functions from `declareAtTop`, by the index of the top-level statement that they came from.
   * The statement itself cannot be the key, since an expansion may replace it.
   */
  private readonly topLevelFunctions = new Map<number, Statement[]>();

  constructor(private readonly params: MacroParams) {
    this.babelFile = params.state.file;
    this.program = this.babelFile.path;
    this.source = params.source;
    this.reporter = new Reporter(this.babelFile);
    this.packageName = params.source.startsWith(".") ? "monadic.macro" : params.source;
    this.t = params.babel.types;
    this.js = buildersOf(this.t);
  }

  fail(code: Code, at: Node, subject?: string): never {
    throw this.reporter.error(code, at, subject);
  }

  /** The file's top-level imports from the modules that `test` takes. */
  bindingsFrom(test: (source: string) => boolean): Binding[] {
    this.imports ??= Object.values(this.program.scope.bindings).flatMap((binding) => {
      const source = importOf(binding)?.source;
      return source === undefined ? [] : [[binding, source] as [Binding, string]];
    });
    return this.imports.filter(([, source]) => test(source)).map(([binding]) => binding);
  }

  /** Brings Babel's bindings up to date with the code. */
  crawl(): void {
    this.program.scope.crawl();
    this.imports = undefined;
  }

  fileContext(): FileContext {
    return {
      t: this.t,
      template: this.params.babel.template,
      js: this.js,
      fresh: (hint) => this.topLevelName(hint),
      helper: (name) => this.t.identifier(this.helperName(name)),
    };
  }

  blockContext(
    { path: call, runtime }: { path: NodePath; runtime: RuntimeNames },
    macro: Binding,
  ): BlockContext {
    const own = new Set<string>();
    const counters = new Map<string, number>();
    return {
      ...this.fileContext(),
      runtime,
      reserve: (name) => void own.add(name),
      fresh: (hint) => {
        const name = this.unusedName(hint, own, counters);
        own.add(name);
        this.takenByBlocks.add(name);
        return name;
      },
      keepName: (node, writtenName) => {
        this.hasNamesToRestore = true;
        return mark(node, { writtenName });
      },
      declareAtTop: ({ body, generator, async }, parameters) => {
        // With `retainLines`, code that moves down the file would report the wrong line.
        if (!macro.scope.path.isProgram() || this.babelFile.opts.retainLines) return undefined;
        const { identifier, functionDeclaration } = this.t;
        const name = this.topLevelName("loops");
        const after = Number(call.find(({ parent }) => parent.type === "Program")?.key);
        const declarations = this.topLevelFunctions.get(after) ?? [];
        declarations.push(
          functionDeclaration(
            identifier(name),
            parameters.map((parameter) => identifier(parameter)),
            body,
            generator,
            async,
          ),
        );
        this.topLevelFunctions.set(after, declarations);
        return name;
      },
      filename: this.babelFile.opts.filename ?? undefined,
      isReassigned: (name) => this.reassigned.has(name),
      fail: (code, at, subject) => this.fail(code, at, subject),
      warn: (code, at, subject) => this.reporter.warn(code, at, subject),
      quote: (node) => this.quote(node),
    };
  }

  importHelpers(macro: Binding): void {
    insertHelperImports(this.params.babel, macro, this.helpers, `${this.packageName}/internal`);
  }

  /** Puts each function from `declareAtTop` after the statement that it came from. */
  placeDeclarations(): void {
    if (this.topLevelFunctions.size === 0) return;
    const { body } = this.program.node;
    const paths = this.program.get("body");
    const placed = body.flatMap((statement, index) => [
      statement,
      ...(this.topLevelFunctions.get(index) ?? []),
    ]);
    // The plugin is still iterating over this array. So it is changed in place, and the paths into
    // it are given their new indexes.
    placed.forEach((statement, index) => (body[index] = statement));
    const indexes = new Map(placed.map((statement, index) => [statement, index]));
    for (const path of paths) path.key = indexes.get(path.node) ?? path.key;
  }

  /**
   * Every name in the file. Babel's `generateUid` is not used for fresh names, because it ignores
   * the names that labels bind, and takes quadratic time over many blocks.
   */
  private get taken(): Set<string> {
    if (this.names) return this.names;
    const names = new Set<string>();
    walk(this, this.program.node, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
    });
    return (this.names = names);
  }

  private get reassigned(): Set<string> {
    return (this.reassignedNames ??= reassignedNames(this, this.program.node));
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

  private quote({ start, end, loc }: Node): string {
    const { code } = this.babelFile;
    const [from, to] = [start ?? loc?.start.index ?? 0, end ?? loc?.end.index ?? 0];
    const text = code.slice(from, to).replace(/\s+/g, " ");
    return text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH - 3)}...` : text;
  }
}
