// A dictionary that is added here also needs a row in `macro/read/monad.ts`, or the compiler refuses it.
// Each dictionary's type is exported because a user's own declaration files have to name it.
export { Identity, type IdentityMonad } from "./identity.js";
export { Nullable, type NullableMonad } from "./nullable.js";
export { Option, type OptionMonad } from "./option.js";
export { Result, type ResultMonad } from "./result.js";

export { IO, type IOMonad } from "./io.js";
export { Task, type TaskMonad } from "./task.js";
export { Reader, type ReaderMonad, ReaderT, type ReaderTMonad } from "./reader.js";
export { State, type StateMonad, StateT, type StateTMonad } from "./state.js";
export { Writer, type WriterMonad, WriterT, type WriterTMonad } from "./writer.js";
export { Monoid } from "./monoid.js";
export { OptionT, type OptionTMonad } from "./option-t.js";
export { ResultT, type ResultTMonad } from "./result-t.js";

export { foldM, forM, replicateM, sequence } from "./traversals.js";
export { fromFantasyLand, fromStaticLand } from "./adapters.js";
export type { Monad, MonadType } from "./types/monad.js";

export { Seq, type SeqMonad } from "./seq.js";
export { AsyncSeq, type AsyncSeqMonad } from "./async-seq.js";
export { range } from "./sequences/sync/range.js";
