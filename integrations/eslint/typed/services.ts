// Typed rules ask their parser's services for TypeScript's node, and a checker for its type. For the
// length of one file's lint, this makes both answer from the typed twins, so that in
//
//   role: lookUp(role); pure: role === true;
//
// the last `role` has the type that it has in
//
//   const value = yield* $(lookUp(role)); { const role = value; return role === true; }
//
// The rules have their checker and maps before ours is created, so those are changed in place.
import type { SourceCode } from "eslint";
import type TS from "typescript";
import { PLACEHOLDER } from "../../../macro/labels/rules.js";
import type { BlockFunction } from "../blocks.js";
import { contentsOf, operandOf, type Step } from "../steps.js";
import { addImpliedNodes } from "./implied-nodes.js";
import { type Library, libraryOf } from "./loaded.js";
import { type TwinFile, twinFileOf } from "./twin-file.js";

/**
 * More versions than `monadic-tsc` supports, since that has to patch the source of a recent `tsc`.
 */
const SUPPORTED = /^(4\.9|5|6)\./;

/** The part of typescript-eslint's parser services that is used here. */
interface Services {
  program: TS.Program;
  esTreeNodeToTSNodeMap: WeakMap<object, TS.Node>;
  tsNodeToESTreeNodeMap: WeakMap<TS.Node, object>;
}

interface TwinTypes {
  /** Whether the labelled blocks of the file being linted have their true types. */
  areTrue: boolean;
  /** Whether a step is a `_:` bind whose value has the type `never`. */
  cannotSucceed(step: Step): boolean;
  /** Gives the checker its own methods back. */
  restore(): void;
}

/** Gives nothing if the file is linted without types. */
export function useTwinTypes(
  { ast, parserServices }: SourceCode,
  blocks: BlockFunction[],
): TwinTypes | undefined {
  if (!parserServices?.program || !parserServices.esTreeNodeToTSNodeMap) return undefined;
  const services: Services = parserServices;
  const { program, esTreeNodeToTSNodeMap } = services;
  // Svelte's parser makes a `Program` of its own, which the map does not know.
  const source = esTreeNodeToTSNodeMap.get(blocks[0] ?? ast)?.getSourceFile();
  const anyFile = source ?? program.getSourceFiles()[0];
  const ts = anyFile && libraryOf(anyFile);
  const twinChecker = ts && SUPPORTED.test(ts.version) && twinCheckerOf(ts, program);
  if (!twinChecker) return { areTrue: false, cannotSucceed: () => false, restore() {} };

  const twin = source && twinFileOf(ts, source);
  if (twin) {
    redirectMaps(services, twin);
    addImpliedNodes(
      ts,
      blocks.flatMap((block) => contentsOf(block).steps),
      esTreeNodeToTSNodeMap,
    );
  }

  const checker = program.getTypeChecker();
  const ownMethods = { ...checker };
  Object.assign(checker, twinChecker);
  return {
    areTrue: twin?.hasTrueTypes ?? false,
    cannotSucceed(step) {
      const isIgnored = step.kind === "bind" && step.statement.label.name === PLACEHOLDER;
      const operand = twin && isIgnored && esTreeNodeToTSNodeMap.get(operandOf(step));
      const bind = operand && ts.findAncestor(operand.parent, ts.isYieldExpression);
      return !!bind && !!(twinChecker.getTypeAtLocation(bind).flags & ts.TypeFlags.Never);
    },
    restore: () => void Object.assign(checker, ownMethods),
  };
}

/**
 * One for each program. Programs are immutable: after an edit or a fix, the parser makes a new one.
 */
const checkers = new WeakMap<TS.Program, TS.TypeChecker | undefined>();

/**
 * A second checker for the same program, which sees each twin in its file's place. So it has the
 * parser's own options, imports and unsaved text, and no other file is read or parsed again.
 */
function twinCheckerOf(ts: Library, program: TS.Program): TS.TypeChecker | undefined {
  if (!checkers.has(program)) {
    const twinOrSelf = (file: TS.SourceFile) => twinFileOf(ts, file)?.file ?? file;
    const ifFound = (file: TS.SourceFile | undefined) => file && twinOrSelf(file);
    const sources = program.getSourceFiles();
    const files = sources.map(twinOrSelf);
    const host: TS.Program = {
      ...program,
      getSourceFiles: () => files,
      getSourceFile: (fileName) => ifFound(program.getSourceFile(fileName)),
      getSourceFileByPath: (path) => ifFound(program.getSourceFileByPath(path)),
    };
    const hasTwins = files.some((file, index) => file !== sources[index]);
    checkers.set(program, hasTwins ? ts.createTypeChecker(host) : undefined);
  }
  return checkers.get(program);
}

/** The maps are made for one lint of one file, so they need not be restored. */
function redirectMaps(services: Services, { toTwin, toSource }: TwinFile): void {
  const { esTreeNodeToTSNodeMap: toTypeScript, tsNodeToESTreeNodeMap: toEstree } = services;
  const { get, has } = WeakMap.prototype;
  toTypeScript.get = (node) => toTwin(get.call(toTypeScript, node));
  toEstree.get = (node) => get.call(toEstree, toSource(node));
  toEstree.has = (node) => has.call(toEstree, toSource(node));
}
