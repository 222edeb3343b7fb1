import { monadic } from "monadic.macro";

async function* pages() {
  yield [1, 2];
  yield [3];
}

export default monadic(async () => {
  page: for await (const _ of pages());
  id: page;
  pure: await Promise.resolve(id * 2);
});
