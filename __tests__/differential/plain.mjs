// The oracle where a bind gives one value: the block as an ordinary async function, which awaits
// each bind. The state, the environment and the log are variables, and a short circuit is an
// exception that no `catch` keeps. It shares no code with the compiler or the runtime.
import { LIBRARIES } from "./libraries.mjs";

class Stop {
  isShortCircuit = true;

  constructor(layer, error) {
    Object.assign(this, { layer, error });
  }
}

class Action {
  constructor(run) {
    this.run = run;
  }
}

const act = (run) => new Action(async () => run());
const stop = (layer, error) => act(() => Promise.reject(new Stop(layer, error)));

const COMPREHENSION = /mdo\(function\*\(q\) { const s = yield\*q\((.*?)\); return (.*?); }\)/g;

/** A generator, with the methods that programs call on a comprehension. */
const helped = (generator) => ({
  [Symbol.iterator]: generator,
  reduce: (f, initial) => [...generator()].reduce(f, initial),
  first() {
    for (const item of generator()) return item;
  },
  some(test) {
    for (const item of generator()) if (test(item)) return true;
    return false;
  },
});

/** The block's source as plain JavaScript. */
export const asPlainJavaScript = (source) =>
  source
    .replace(COMPREHENSION, "helped(function*() { for (const s of $1) yield $2; })")
    .replace(/(async )?function\* \(\$\)/g, "async function ($)")
    .replaceAll("yield* ", "await ")
    .replace(/catch (?:\((\w+)\) )?{/g, (_, name = "stop") => `catch (${name}) { passOn(${name});`);

async function perform(layers, source) {
  const m = await source;
  const layerOf = (kind) => layers.find((layer) => layer.kind === kind);
  if (m instanceof Action) return m.run();
  if (m?.ok === false) throw new Stop(layerOf("Result"), m.error);
  if (m?.some === false) throw new Stop(layerOf("Option"));
  if (m === null) throw new Stop(layerOf("Nullable"));
  return m.ok || m.some ? m.value : m;
}

/** Runs `m`. If `layer` stops it, the layers above go back to where they were, and `next` runs. */
const orElse = (layers, layer, m, next) =>
  act(async () => {
    const above = layers.slice(0, layers.indexOf(layer));
    const saved = above.map(({ value }) => value);
    try {
      return await perform(layers, m);
    } catch (thrown) {
      if (thrown.layer !== layer) throw thrown;
      above.forEach((each, index) => (each.value = saved[index]));
      return perform(layers, next(thrown.error));
    }
  });

/** Runs `m` with `inside` as the layer's value, and then leaves it with `after(before, its last)`. */
const within = (layers, layer, m, inside, after) =>
  act(async () => {
    const before = layer.value;
    layer.value = inside(before);
    try {
      return await perform(layers, m);
    } finally {
      layer.value = after(before, layer.value);
    }
  });

const effectful = (_, layers) => ({
  from: act,
  bracket: (acquire, release, use) =>
    act(async () => {
      const resource = await perform(layers, acquire);
      return perform(layers, use(resource)).finally(() => release(resource));
    }),
});
const optional = (layer, layers) => ({
  empty: () => stop(layer),
  plus: (first, second) => orElse(layers, layer, first, () => second),
});

const OPERATIONS = {
  Identity: () => ({}),
  Reader: (layer, layers) => ({
    ask: () => act(() => layer.value),
    asks: (f) => act(() => f(layer.value)),
    local: (f, m) => within(layers, layer, m, f, (before) => before),
  }),
  State: (layer) => ({
    get: () => act(() => layer.value),
    gets: (f) => act(() => f(layer.value)),
    modify: (f) => act(() => void (layer.value = f(layer.value))),
  }),
  Writer: (layer, layers) => ({
    tell: (entries) => act(() => void (layer.value = [...layer.value, ...entries])),
    censor(f, m) {
      const joined = (before, written) => [...before, ...f(written)];
      return within(layers, layer, m, () => [], joined);
    },
  }),
  Result: (layer, layers) => ({
    err: (error) => stop(layer, error),
    catchError: (m, f) => orElse(layers, layer, m, f),
  }),
  Option: optional,
  Nullable: optional,
  IO: effectful,
  Task: effectful,
};

function dictionaryOf(kind, below = { layers: [] }) {
  const layers = [{ kind }, ...below.layers];
  const flatMap = (m, f) => act(async () => perform(layers, f(await perform(layers, m))));
  return Object.assign(
    { layers, flatMap, pure: (value) => act(() => value) },
    { lift: (m) => act(() => perform(below.layers, m)) },
    ...layers.map((layer) => OPERATIONS[layer.kind](layer, layers)).reverse(),
  );
}

function mdo({ layers, empty }, block) {
  const $ = (m) => perform(layers, m);
  $.guard = (condition) => condition || $(empty());
  return act(() => block($));
}

const WRAP = {
  State: (value, layer) => [value, layer.value],
  Writer: (value, layer) => [value, layer.value],
  Result: (value) => ({ ok: true, value }),
  Option: (value) => ({ some: true, value }),
};

/** What running every layer of `m` gives. */
async function outcome({ layers }, m) {
  for (const layer of layers) layer.value = { Reader: 2, State: 1, Writer: [] }[layer.kind];
  const wrapped = (value, rest) =>
    rest.reduce((inner, layer) => WRAP[layer.kind]?.(inner, layer) ?? inner, value);
  try {
    return wrapped(await perform(layers, m), layers);
  } catch (thrown) {
    if (!(thrown instanceof Stop)) throw thrown;
    const { layer, error } = thrown;
    const stopped = { Result: { ok: false, error }, Option: { some: false } }[layer.kind];
    return wrapped(stopped, layers.slice(layers.indexOf(layer) + 1));
  }
}

function passOn(thrown) {
  if (thrown instanceof Stop) throw thrown;
}

const failing = dictionaryOf("Result", dictionaryOf("IO"));
const outsider = { ...failing, later: failing.pure, empty: () => failing.err("empty") };

/** Stands in for the names of `libraries.mjs`. */
export const PLAIN_LIBRARIES = Object.fromEntries(
  Object.keys(LIBRARIES).map((name) => [name, outsider]),
);

/** Stands in for every entry point of the package. Each dictionary is made afresh when read. */
const modules = {
  mdo,
  helped,
  outcome,
  passOn,
  Monoid: {},
  Neverthrow: outsider,
  Effects: outsider,
};
for (const kind of Object.keys(OPERATIONS)) {
  const fresh = () => dictionaryOf(kind);
  Object.defineProperty(modules, kind, { get: kind === "Writer" ? () => fresh : fresh });
  modules[`${kind}T`] = (...args) => dictionaryOf(kind, args.at(-1));
}

export const requirePlain = () => modules;
