import { checked as _checked, block as _block, named as _named } from "monadic.macro/internal";
import { IO } from "monadic.macro/runtime";
export default IO.run(_block(IO, _M => {
  const helper = 1;
  let name;
  const _rest = () => _M.pure([name, helper]);
  if (helper) return _M.flatMap(_checked(_M, IO.pure(0), "_: IO.pure(0)"), () => {
    _named(_helper, "helper");
    function _helper() {}
    name = _helper.name;
    return _rest();
  });
  return _rest();
}));
