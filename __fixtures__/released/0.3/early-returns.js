import { isOk as _isOk } from "monadic.macro/internal";
import { Result } from "monadic.macro/runtime";
const parse = text => /^\d+$/.test(text) ? Result.ok(Number(text)) : Result.err(text);
const area = (width, height) => {
  const _w = parse(width);
  if ((_w?.ok !== true || _w.value === void 0) && !_isOk(_w, "w")) return _w;
  const w = _w.value;
  const _h = parse(height);
  if ((_h?.ok !== true || _h.value === void 0) && !_isOk(_h, "h")) return _h;
  const h = _h.value;
  return {
    ok: true,
    value: w * h
  };
};
export default [area("2", "3"), area("2", "tall")];
