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
      for (let _idSource = page, _idIndex = 0, _idCursor = _openSource(_cursors, _idSource, "id", true); _idCursor ? _idCursor.waits ? _idCursor.took(await _idCursor.ask()) : _idCursor.next() : _idIndex < _idSource.length; _idIndex++) {
        const id = (typeof (_value = _idCursor ? _idCursor.value : _idSource[_idIndex])?.then === "function" || _isFirst) && !_idCursor?.waits ? (_isFirst = false, await _value) : _value;
        yield await Promise.resolve(id * 2);
      }
    }
  } catch (_error) {
    await _closeAllAsync(_cursors, true);
    throw _error;
  } finally {
    await _closeAllAsync(_cursors);
  }
});
