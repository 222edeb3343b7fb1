import fc from "fast-check";

const treeOf = (depth) =>
  fc.record({
    shape: fc.nat(4),
    pick: fc.nat(11),
    parts:
      depth === 0
        ? fc.constant([])
        : fc.oneof(fc.constant([]), fc.tuple(treeOf(depth - 1), treeOf(depth - 1))),
  });

/** The input of `build`. */
export const tree = treeOf(3);
