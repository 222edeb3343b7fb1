// Random trees of tasks. `tasks.mjs` says what each kind of node does.
import fc from "fast-check";

const LEAVES = "sleep sleep promise abortable wait signal spin pure throw err".split(" ");

const node = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), ms: fc.nat(12), choice: fc.nat(5), ...fields });

export const { tree } = fc.letrec((tie) => {
  const child = tie("tree");
  const children = fc.array(child, { minLength: 1, maxLength: 3 });
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      { weight: 3, arbitrary: fc.oneof(...LEAVES.map((kind) => node(kind))) },
      ...["all", "all", "stream", "race", "steps"].map((kind) => node(kind, { children })),
      ...["timeout", "timeout", "retry", "loop", "jump", "within"].map((kind) =>
        node(kind, { child }),
      ),
      ...["bracket", "finally", "catch", "catchError"].map((kind) =>
        node(kind, { child, other: child }),
      ),
    ),
  };
});
