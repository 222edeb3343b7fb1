import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";
import { is, parse, tick } from "./world.js";

const App = ResultT(Task);
const find = async (id: number) => (id > 0 ? Result.ok({ id }) : Result.err("missing"));
const save = () => App.err("full");
declare const lines: AsyncIterable<string>;

const total = mdo(App, async () => {
  signal: App.signal();
  row: find(1);
  for await (const line of lines) _: parse(line);
  const later = async () => await tick;
  //                              ^ [monadic/awaited-action]
  pure: Promise.resolve([row.id, signal.aborted, later] as const).then(([id]) => id);
});
is<ResultT<Task<unknown>, number, "missing" | "nan">>()(total);

export const awaiting = mdo(App, async () => {
  await tick;
  //    ^ [monadic/dropped-value]
  const outcome = await save();
  //                    ^ [monadic/dropped-value]
  find(2);
//^ [monadic/dropped-value]
  _: find(Number(outcome));
});

export class Service {
  id = 1;
  load = () =>
    mdo(App, async () => {
      row: find(this.id);
      pure: [row, await tick];
      //                ^ [monadic/dropped-value]
    });
}

export const unsaved = mdo(App, () => {
  _: App.from(() => save());
  //                ^ [monadic/dropped-value]
  saved: App.abortable(async () => save());
  //                               ^ [monadic/dropped-value]
  pure: [saved].length;
});

// An action that is fetched in order to be run is not dropped.
export const fetched = mdo(App, () => {
  next: App.from(async () => save());
  _: next;
});
export const joined = Task.flatMap(
  Task.from(async () => tick),
  (next) => next,
);
