import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";

const App = ResultT(Task);
const findPrice = async (item) => (item ? Result.ok(item.length) : Result.err("unknown"));

const total = (items) =>
  mdo(App, async () => {
    let sum = 0;
    try {
      for await (const item of items) {
        price: findPrice(item);
        sum += price;
      }
    } finally {
      _: App.sleep(1);
    }
    pure: sum + (await Promise.resolve(100));
  });

export default Task.run(App.run(total(["tea", "scones"])));
