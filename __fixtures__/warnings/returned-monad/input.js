import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

export default mdo(Result, () => {
  user: Result.ok({ isOwner: false });
  if (!user.isOwner) return Result.err("forbidden");
  pure: "deleted";
});
