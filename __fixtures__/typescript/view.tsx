import { monadic } from "monadic.macro";

declare global {
  namespace JSX {
    interface Element {}
    interface IntrinsicElements {
      li: { id: string };
    }
  }
}
const Item = ({ n }: { n: number }) => <li id={`${n}`} />;

export const items = monadic(() => {
  Row: [Item];
  li: ["a"];
  pure: <li id={li}><Row n={li} /></li>;
  //                     ^ Type 'string' is not assignable to type 'number'.
});
