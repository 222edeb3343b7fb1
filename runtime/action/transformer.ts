// A transformer adds one layer to a stack. It is not a second interpreter: the whole stack runs on one
// machine, and the new dictionary has the operations of the layers under it, made again for this layer.
import { dictionary } from "../core/checks.js";
import { monadOf, stackHint, unexpected } from "../core/errors.js";
import { inDevelopment, warnOnceInDevelopment } from "../core/warnings.js";
import type { Action, Continuation, Failure } from "./action.js";
import { withRegister } from "./cleanup.js";
import { dictionaryOf, type Operations } from "./dictionary.js";
import { Layer } from "./layer.js";
import { ForeignLayer } from "./foreign-layer.js";

/** What one transformer adds to the monad underneath. */
interface Transformer {
  name: string;
  operations(depth: number): Operations;
  /** The operations underneath that do not pass through it. */
  withholds?: string[];
  /** Present if the layer can short-circuit. */
  fromData?: Layer["fromData"];
  /** Whether `run` takes the register's first value, as its second argument. */
  takesInput?: boolean;
  /** What `run` gives for a value, from that and the layer's register. */
  finish(value: unknown, register: unknown): unknown;
}

export function transformer(base: unknown, own: Transformer) {
  const M = dictionary(base);
  const operations: Operations = {};
  for (const [name, member] of Object.entries(M)) {
    if (member?.operation) operations[name] = member.operation;
  }
  // The machine cannot run a `plus` that the user has added, so such a base counts as a foreign monad.
  const under =
    (!M.plus || operations.plus ? M.flatMap.traits?.layer : undefined) ?? new ForeignLayer(M);
  const layer = new Layer(`${own.name}(${under.name})`, under, own.fromData);
  const { depth, bottom } = layer;

  const lift = (m: unknown): Action => {
    const action = under.expect(m, "lift");
    // A lift means the same in every layer, so it needs nothing around it.
    return action.op === "lift" ? layer.lift(action.input, action.next) : layer.enter(() => action);
  };
  const inherited = isForeign(under) ? under.operations : operations;
  if (M.empty) inherited.empty = () => () => lift(M.empty?.());
  // These three belong to the Writer itself, and are not passed up.
  for (const name of ["listen", "listens", "censor", ...(own.withholds ?? [])]) {
    delete inherited[name];
  }

  const finish = (value: unknown, failure: Failure | undefined, register?: unknown): Action =>
    failure ? layer.fail(failure) : layer.pure(own.finish(value, register));
  const finishOrShortCircuit: Continuation = (value, failure, machine) => {
    if (failure?.cause !== depth) return finish(value, failure);
    machine.noteFailureAsValue();
    return layer.pure(failure.value);
  };
  const run = (m: unknown, second?: unknown, third?: unknown): unknown => {
    if (monadOf(m) !== layer.name) throw unexpected("run", layer.name, m, stackHint(layer.name, m));
    const input = own.takesInput ? second : undefined;
    const options = own.takesInput ? third : second;
    if (typeof options === "object") {
      inDevelopment(() => {
        // A Map's `forEach` passes a key, which may be anything, and then the Map.
        if (!("signal" in Object(options)) || (!own.takesInput && third)) return;
        warnOnceInDevelopment(
          "a transformer's run ignores { signal }, so an abort will stop nothing. " +
            "Only Task.run takes it: write Task.run(App.run(m), { signal }).",
        );
      });
    }
    // A layer that short-circuits has no use for its register.
    const action = under.enter(
      own.fromData
        ? () => layer.match(m, finishOrShortCircuit)
        : withRegister(layer, depth, () => input, m, finish),
    );
    return isForeign(under) ? under.run(action) : action;
  };

  const all = { ...inherited, ...own.operations(depth) };
  return {
    ...dictionaryOf(layer, all, isForeign(bottom) ? bottom.traitsOf(layer) : {}),
    lift,
    run,
  };
}

/** Not `instanceof`, since a stack may mix the ES module and CommonJS copies of the runtime. */
function isForeign(layer: Layer): layer is ForeignLayer {
  return "M" in layer;
}
