import { Nullable } from "monadic.macro/runtime";
function city(user) {
  {
    const _address = user.address;
    if (_address == null) return _address ?? void 0;
    const address = _address;
    if (address.hidden) return;
    const _step = address.city;
    return _step ?? void 0;
  }
}
export default [city({
  address: {
    city: "Oslo"
  }
}), city({
  address: {
    city: null
  }
}), city({})];
