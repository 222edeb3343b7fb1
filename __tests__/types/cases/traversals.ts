import {
  foldM,
  forM,
  Option,
  Reader,
  replicateM,
  Result,
  ResultT,
  Seq,
  sequence,
  State,
  Task,
} from "monadic.macro/runtime";

const parse = (text: string) => (text ? Result.ok(Number(text)) : Result.err("empty"));

typeOf(forM(Result, ["1"], parse)).is<Result<number[], "empty">>();
typeOf(forM(Result, given<Set<number>>(), (n) => (n ? Result.ok(`${n}`) : Result.err(0)))).is<
  Result<string[], 0>
>();
typeOf(forM(State, [1], (n) => State.put(n))).is<State<number, void[]>>();
const App = ResultT(Task);
typeOf(forM(App, [1], (n) => (n ? App.pure(n) : App.err("zero")))).is<
  ResultT<Task<unknown>, number[], "zero">
>();
// @ts-expect-error another monad
forM(Option, ["1"], parse);

typeOf(sequence(Result, [parse("1"), given<Result<string, 1>>()])).is<
  Result<[number, string], "empty" | 1>
>();
typeOf(sequence(Reader, given<Set<Reader<Date, 1>>>())).is<Reader<Date, 1[]>>();
typeOf(sequence(Seq, ["ab", "cd"])).is<Seq<string[]>>();
typeOf(sequence(Seq, given<[string, string]>())).is<Seq<[string, string]>>();
typeOf(sequence(Result, ["1"].map(parse))).is<Result<number[], "empty">>();
typeOf(sequence(App, [Task.pure(1), parse("1"), App.pure("a")] as const)).is<
  ResultT<Task<unknown>, [number, number, string], "empty">
>();
export const list: Result<(number | string)[], string> = sequence(Result, [
  parse(""),
  Result.ok(""),
]);
// @ts-expect-error another monad
sequence(Option, [parse("1")]);

typeOf(replicateM(Seq, 2, [0, 1])).is<Seq<number[]>>();
typeOf(replicateM(Task, 2, Task.pure("a"))).is<Task<string[]>>();

typeOf(foldM(Result, ["1"], 0, (sum, text) => Result.map(parse(text), (n) => sum + n))).is<
  Result<number, "empty">
>();
typeOf(foldM(Option, [1], "", (text, n) => (n ? Option.some(text + n) : Option.none))).is<
  Option<string>
>();
// @ts-expect-error the step changes the accumulator's type
foldM(Option, [1], 0, (sum) => Option.some(`${sum}`));

export const traverse = <A, B, E>(items: A[], f: (item: A) => Result<B, E>): Result<B[], E> =>
  forM(Result, items, f);
