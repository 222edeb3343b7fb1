import { openSource as _openSource, closeAllAsync as _closeAllAsync, asyncSeq as _asyncSeq } from "monadic.macro/internal";
async function* pages() {
  yield [1, 2];
  yield [3];
}
export default _asyncSeq(async function* () {
  let _isFirst = true;
  let _value;
  const _cursors = [];
  try {
    for (let _pageSource = pages(), _pageIndex = 0, _pageCursor = _openSource(_cursors, _pageSource, "page", true); _pageCursor ? _pageCursor.waits ? _pageCursor.took(await _pageCursor.ask()) : _pageCursor.next() : _pageIndex < _pageSource.length; _pageIndex++) {
      const page = (typeof (_value = _pageCursor ? _pageCursor.value : _pageSource[_pageIndex])?.then === "function" || _isFirst) && !_pageCursor?.waits ? (_isFirst = false, await _value) : _value;
      for (let _itemSource = page, _itemIndex = 0, _itemCursor = _openSource(_cursors, _itemSource, "item", true); _itemCursor ? _itemCursor.waits ? _itemCursor.took(await _itemCursor.ask()) : _itemCursor.next() : _itemIndex < _itemSource.length; _itemIndex++) {
        const item = (typeof (_value = _itemCursor ? _itemCursor.value : _itemSource[_itemIndex])?.then === "function" || _isFirst) && !_itemCursor?.waits ? (_isFirst = false, await _value) : _value;
        yield item * 2;
      }
    }
  } catch (_error) {
    await _closeAllAsync(_cursors, true);
    throw _error;
  } finally {
    await _closeAllAsync(_cursors);
  }
});
