// Each dictionary's type is exported because a user's own declaration files have to name it.
export { fromFantasyLand, fromStaticLand } from "./adapters.js";
export { Identity, type IdentityMonad } from "./identity.js";
export { IO, type IOMonad } from "./io.js";
export type { Monad, MonadType } from "./types/monad.js";
export { Monoid } from "./monoid.js";
export { Nullable, type NullableMonad } from "./nullable.js";
export { Option, type OptionMonad } from "./option.js";
export { OptionT, type OptionTMonad } from "./option-t.js";
export { Reader, type ReaderMonad, ReaderT, type ReaderTMonad } from "./reader.js";
export { Result, type ResultMonad } from "./result.js";
export { ResultT, type ResultTMonad } from "./result-t.js";
export { AsyncSeq, type AsyncSeqMonad } from "./async-seq.js";
export { range } from "./sequences/range.js";
export { Seq, type SeqMonad } from "./seq.js";
export { State, type StateMonad, StateT, type StateTMonad } from "./state.js";
export { Task, type TaskMonad } from "./task.js";
export { foldM, forM, replicateM, sequence } from "./traversals.js";
export { Writer, type WriterMonad, WriterT, type WriterTMonad } from "./writer.js";
