import Counter from "./Counter";
import { squares } from "./squares";

export default function Page() {
  return (
    <>
      <p id="server">{squares(3)}</p>
      <Counter />
    </>
  );
}
