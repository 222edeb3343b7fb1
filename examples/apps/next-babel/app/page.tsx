import { monadic } from "monadic.macro";
import localFont from "next/font/local";
import Counter from "./Counter";

const inter = localFont({
  src: "../node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2",
});

export default function Page() {
  let starts = 0;
  const letters = monadic(function* ($) {
    starts++;
    const letter = yield* $("abc");
    return <b key={letter}>{letter}</b>;
  }).toArray();
  return (
    <>
      <p id="server" className={inter.className}>
        {letters} {starts === 1 ? "compiled" : "replayed"}
      </p>
      <Counter />
    </>
  );
}
