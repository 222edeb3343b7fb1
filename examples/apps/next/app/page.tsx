import { lettersOf } from "letters";
import { monadic } from "monadic.macro";
import localFont from "next/font/local";
import Counter from "./Counter";
import { discount } from "./discount";

const inter = localFont({
  src: "../node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2",
});

// Syntax that the loader must leave for SWC.
const sealed = (target: object) => void Object.seal(target);

@sealed
class Words {
  all = ["ab", "c"];
}

export default function Page() {
  let starts = 0;
  const letters = monadic(function* ($) {
    starts++;
    const letter = yield* $(lettersOf(new Words().all));
    return <b key={letter}>{letter}</b>;
  }).toArray();
  const offer = discount("TEN");
  return (
    <>
      <h1>{offer.ok ? offer.value.toUpperCase() : offer.error}</h1>
      <p id="server" className={inter.className}>
        {letters} {starts === 1 ? "compiled" : "replayed"}
      </p>
      <Counter />
    </>
  );
}
