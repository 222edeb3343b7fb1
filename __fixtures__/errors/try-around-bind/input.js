import { mdo } from "monadic.macro";
import { IO } from "monadic.macro/runtime";

mdo(IO, () => {
  try {
    _: IO.from(() => 1);
  } finally {
    console.log("done");
  }
});
