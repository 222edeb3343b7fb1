import { openSource as _openSource, closeAllAsync as _closeAllAsync } from "monadic.macro/internal";
const log = [];
async function* pages(name) {
  try {
    yield [1, Promise.resolve(2)];
    yield new Set([3]);
  } finally {
    log.push(`closed ${name}`);
  }
}
async function main() {
  return [await (async _flatMap => {
    const _items = [];
    let _isFirst = true;
    let _value;
    const _cursors = [];
    try {
      for (let _pageSource = pages("all"), _pageIndex = 0, _pageCursor = _openSource(_cursors, _pageSource, "page", true); _pageCursor ? _pageCursor.waits ? _pageCursor.took(await _pageCursor.ask()) : _pageCursor.next() : _pageIndex < _pageSource.length; _pageIndex++) {
        const page = (typeof (_value = _pageCursor ? _pageCursor.value : _pageSource[_pageIndex])?.then === "function" || _isFirst) && !_pageCursor?.waits ? (_isFirst = false, await _value) : _value;
        for (let _itemSource2 = page, _itemIndex2 = 0, _itemCursor2 = _openSource(_cursors, _itemSource2, "item", true); _itemCursor2 ? _itemCursor2.waits ? _itemCursor2.took(await _itemCursor2.ask()) : _itemCursor2.next() : _itemIndex2 < _itemSource2.length; _itemIndex2++) {
          const item = (typeof (_value = _itemCursor2 ? _itemCursor2.value : _itemSource2[_itemIndex2])?.then === "function" || _isFirst) && !_itemCursor2?.waits ? (_isFirst = false, await _value) : _value;
          for (let _itemSource = typeof (_value = _flatMap(typeof (_value = item * 2)?.then === "function" || _isFirst ? (_isFirst = false, await _value) : _value))?.then === "function" || _isFirst ? (_isFirst = false, await _value) : _value, _itemIndex = 0, _itemCursor = _openSource(_cursors, _itemSource, "flatMap", true); _itemCursor ? _itemCursor.waits ? _itemCursor.took(await _itemCursor.ask()) : _itemCursor.next() : _itemIndex < _itemSource.length; _itemIndex++) {
            const _item = (typeof (_value = _itemCursor ? _itemCursor.value : _itemSource[_itemIndex])?.then === "function" || _isFirst) && !_itemCursor?.waits ? (_isFirst = false, await _value) : _value;
            _items.push(typeof (_value = _item)?.then === "function" || _isFirst ? (_isFirst = false, await _value) : _value);
          }
        }
      }
    } catch (_error) {
      await _closeAllAsync(_cursors, true);
      throw _error;
    }
    return _items;
  })(n => [n, -n]), await (async _find => {
    let _answer;
    _done: {
      let _isFirst = true;
      let _value;
      const _cursors = [];
      try {
        for (let _pageSource = pages("found"), _pageIndex = 0, _pageCursor = _openSource(_cursors, _pageSource, "page", true); _pageCursor ? _pageCursor.waits ? _pageCursor.took(await _pageCursor.ask()) : _pageCursor.next() : _pageIndex < _pageSource.length; _pageIndex++) {
          const page = (typeof (_value = _pageCursor ? _pageCursor.value : _pageSource[_pageIndex])?.then === "function" || _isFirst) && !_pageCursor?.waits ? (_isFirst = false, await _value) : _value;
          for (let _itemSource = page, _itemIndex = 0, _itemCursor = _openSource(_cursors, _itemSource, "item", true); _itemCursor ? _itemCursor.waits ? _itemCursor.took(await _itemCursor.ask()) : _itemCursor.next() : _itemIndex < _itemSource.length; _itemIndex++) {
            const item = (typeof (_value = _itemCursor ? _itemCursor.value : _itemSource[_itemIndex])?.then === "function" || _isFirst) && !_itemCursor?.waits ? (_isFirst = false, await _value) : _value;
            const _item = typeof (_value = item)?.then === "function" || _isFirst ? (_isFirst = false, await _value) : _value;
            if (typeof (_value = _find(_item))?.then === "function" || _isFirst ? (_isFirst = false, await _value) : _value) {
              _answer = _item;
              break _done;
            }
          }
        }
      } catch (_error) {
        await _closeAllAsync(_cursors, true);
        throw _error;
      } finally {
        await _closeAllAsync(_cursors);
      }
    }
    return _answer;
  })(async n => n > 1), await (async () => {
    const _items = [];
    let _isFirst = true;
    let _value;
    const _cursors = [];
    try {
      for (let _pageSource = pages("failed"), _pageIndex = 0, _pageCursor = _openSource(_cursors, _pageSource, "page", true), _item = void 0, _isAhead = false; _pageCursor ? _pageCursor.waits ? _pageCursor.took(await _pageCursor.ask()) : _pageCursor.next() : _pageIndex < _pageSource.length; _pageIndex++) {
        _item = (typeof (_value = _isAhead ? _item : _pageCursor ? _pageCursor.value : _pageSource[_pageIndex])?.then === "function" || _isFirst) && !_pageCursor?.waits ? (_isFirst = false, await _value) : _value;
        _isAhead = false;
        _waits: {
          do {
            const page = _item;
            if (typeof (_value = page.missing.name)?.then === "function" || _isFirst) break _waits;
            _items.push(_value);
          } while (!_pageCursor && _pageIndex + 1 < _pageSource.length && !(_isAhead = typeof (_item = _pageSource[_pageIndex + 1])?.then === "function") && ++_pageIndex);
          continue;
        }
        _items.push((_isFirst = false, await _value));
      }
    } catch (_error) {
      await _closeAllAsync(_cursors, true);
      throw _error;
    }
    return _items;
  })().catch(error => error.name), log];
}
export default main();
