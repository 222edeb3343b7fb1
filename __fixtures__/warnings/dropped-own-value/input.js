import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const remove = (App, user) =>
  mdo(App, () => {
    if (!user.isOwner) App.err("forbidden");
    _: App.pure("deleted");
  });

export default remove(Result, {});
