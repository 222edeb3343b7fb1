import { asyncItemsOf as _asyncItemsOf, asyncSeq as _asyncSeq } from "monadic.macro/internal";
async function* pages() {
  yield [1, 2];
  yield [3];
}
export default _asyncSeq(async function* () {
  for await (const page of _asyncItemsOf(pages(), "page")) {
    for await (const id of _asyncItemsOf(page, "id")) {
      yield await Promise.resolve(id * 2);
    }
  }
});
