import { monadic } from "monadic.macro";

export default monadic(() => {
  size: ["small", "large"];
  let order = size;
  if (size === "large") {
    extra: ["cream", "syrup"];
    order += ` with ${extra}`;
  }
  pure: order;
});
