import { monadic } from "monadic.macro";

monadic(() => {
  try {
    _: [1, 2];
  } finally {
    console.log("done");
  }
});
