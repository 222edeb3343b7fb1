import { asyncSeq as _asyncSeq, rangeEnd as _rangeEnd } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const log = [];
async function* pages(name) {
  try {
    yield [1, Promise.resolve(2)];
    yield new Set([3]);
  } finally {
    log.push(`closed ${name}`);
  }
}
const items = name => _asyncSeq(_run => _loops(_run, name));
async function* _loops(_run, name) {
  try {
    const _pages = _run.open(pages(name), "page");
    for (let _i = 0; _i < _pages.length; _i = _run.next(_pages, _i)) {
      let _item = _pages[_i];
      if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
      if (_item === _run.end) break;
      const page = _item;
      const _items = _run.open(page, "item");
      for (let _i = 0; _i < _items.length; _i = _run.next(_items, _i)) {
        let _item = _items[_i];
        if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
        if (_item === _run.end) break;
        const item = _item;
        if (_run.mustYield(item * 2)) yield _run.item;
      }
    }
  } catch (_error) {
    await _run.fail(_error);
  } finally {
    await _run.close();
  }
}
const counting = _asyncSeq(async function* (_run) {
  for (let n = 0, _nEnd = _rangeEnd(Infinity); n < _nEnd; n++) {
    if (_run.isInterrupted) break;
    if (_run.mustYield(await Promise.resolve(n))) yield _run.item;
  }
});
const failing = _asyncSeq(async function* (_run) {
  try {
    const _pages = _run.open(pages("failing"), "page");
    for (let _i = 0; _i < _pages.length; _i = _run.next(_pages, _i)) {
      let _item = _pages[_i];
      if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
      if (_item === _run.end) break;
      const page = _item;
      const _items = _run.open(page, "item");
      for (let _i = 0; _i < _items.length; _i = _run.next(_items, _i)) {
        let _item = _items[_i];
        if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
        if (_item === _run.end) break;
        const item = _item;
        if (item > 1) throw new RangeError("two");
        if (_run.mustYield(item)) yield _run.item;
      }
    }
  } catch (_error) {
    await _run.fail(_error);
  } finally {
    await _run.close();
  }
});
const nested = _asyncSeq(async function* (_run) {
  try {
    const _ns = _run.open(items("nested"), "n");
    for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
      let _item2 = _ns[_i];
      if (_run.mustWait(_item2?.then)) _item2 = _run.itemOf(await _item2);
      if (_item2 === _run.end) break;
      const n = _item2;
      const _source = [n, Promise.resolve(-n)];
      const _items = _run.open(_source, "_: [n, Promise.resolve(-n)]");
      for (let _i = 0; _i < _items.length; _i = _run.next(_items, _i)) {
        let _item2 = _items[_i];
        if (_run.mustWait(_item2?.then)) _item2 = _run.itemOf(await _item2);
        if (_item2 === _run.end) break;
        const _item = _item2;
        if (_run.mustYield(_item)) yield _run.item;
      }
    }
  } catch (_error) {
    await _run.fail(_error);
  } finally {
    await _run.close();
  }
});
async function until(last, source) {
  const read = [];
  for await (const item of source) {
    read.push(item);
    if (item === last) break;
  }
  return read;
}
async function main() {
  return [await until(6, items("all")), await until(2, items("left")), await items("toArray").toArray(), await items("methods").map(async n => n + 1).filter(n => n > 3).take(1).toArray(), await items("reduce").reduce((a, b) => a + b), await until(2, counting), await counting.take(3).toArray(), await until(-4, nested), await nested.toArray(), await until(9, failing).catch(error => error.name), await failing.toArray().catch(error => error.name), log];
}
export default main();
