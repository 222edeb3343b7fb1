import { IO } from "monadic.macro/runtime";

const save = () => IO.pure("saved");

export const unsaved = IO.from(save);
//                             ^ [monadic/dropped-value]
export const actions = Array.from([1], save);
