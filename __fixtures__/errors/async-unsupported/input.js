import { mdo } from "monadic.macro";
import { Task } from "monadic.macro/runtime";

mdo(Task, async () => {
  pure: await 1;
});
