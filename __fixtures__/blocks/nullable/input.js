import { mdo } from "monadic.macro";
import { Nullable } from "monadic.macro/runtime";

function city(user) {
  return mdo(Nullable, () => {
    address: user.address;
    guard: !address.hidden;
    _: address.city;
  });
}

export default [city({ address: { city: "Oslo" } }), city({ address: { city: null } }), city({})];
