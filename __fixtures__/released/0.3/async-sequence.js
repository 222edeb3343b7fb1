import { asyncSeq as _asyncSeq } from "monadic.macro/internal";
async function* pages() {
  yield [1, 2];
  yield [3];
}
export default _asyncSeq(async function* (_run) {
  try {
    const _pages = _run.open(pages(), "page");
    for (let _i = 0; _i < _pages.length; _i = _run.next(_pages, _i)) {
      let _item = _pages[_i];
      if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
      if (_item === _run.end) break;
      const page = _item;
      const _ids = _run.open(page, "id");
      for (let _i = 0; _i < _ids.length; _i = _run.next(_ids, _i)) {
        let _item = _ids[_i];
        if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
        if (_item === _run.end) break;
        const id = _item;
        if (_run.mustYield(await Promise.resolve(id * 2))) yield _run.item;
      }
    }
  } catch (_error) {
    await _run.fail(_error);
  } finally {
    await _run.close();
  }
});
