import { asyncSeq as _asyncSeq } from "monadic.macro/internal";
async function* pages() {
  yield [1, 2];
  yield [3];
}
export default _asyncSeq(async function* (_run) {
  try {
    const _page = _run.open(pages(), "page");
    while (_page.next() ?? _page.took(await _page.pending)) {
      const page = _page.value;
      const _id = _run.open(page, "id");
      while (_id.next() ?? _id.took(await _id.pending)) {
        const id = _id.value;
        if (_run.mustYield(await Promise.resolve(id * 2))) yield _run.item;
      }
    }
  } catch (_error) {
    await _run.fail(_error);
  } finally {
    await _run.close();
  }
});
