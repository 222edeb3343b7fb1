import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

/** @param {Map<string, { name: string }>} users */
export const nameOf = (users) => mdo(Result, () => {
  const user = users.get("ada");
  if (!user) _: Result.err("missing");
  for (const id of users.keys()) {
    friend: Result.ok(users.get(user.name + id));
    if (!friend) _: Result.err(id);
    if (friend.name) _: Result.ok(1);
    console.log(friend.nope);
    //                 ^ Property 'nope' does not exist
  }
  pure: user.name;
});
