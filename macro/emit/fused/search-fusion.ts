import type { Statement } from "@babel/types";
import type { Locals } from "../../lower/locals.js";
import { emitSearch } from "../search.js";
import type { Put } from "../sources.js";
import { Fusion } from "./fusion.js";

/**
 * Fusion for a block with a join point, which runs as a search (see `../search.ts`). Its code is in
 * callbacks, which cannot `break`. So it gives no items while it runs, and one dummy item to stop.
 * The search is read with `first()`, which closes the open iterators when that item comes.
 * Without this, the benchmark `queens` takes a quarter longer.
 */
export class SearchFusion extends Fusion {
  stop(): Statement {
    const { t, js, helper } = this.cx;
    return js.return(js.method(helper("Seq"), "pure", t.booleanLiteral(true)));
  }

  emit(locals: Locals, put: Put): Statement[] {
    const { cx, preconditions } = this;
    const { js, helper } = cx;
    const search = emitSearch(cx, this.block, locals, put);
    const guarded =
      preconditions.length > 0
        ? js.method(helper("Seq"), "defer", js.arrow([], [...preconditions, js.return(search)]))
        : search;
    return [...this.variables, js.run(js.method(guarded, "first"))];
  }
}
