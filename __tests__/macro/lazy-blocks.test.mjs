// A block that is returned stays a generator, which hands its items straight to a method.
import { monadic } from "monadic.macro";
import { asyncSeq, seq } from "monadic.macro/internal";
import { describe, expect, test } from "vitest";
import { expand, IMPORTS } from "../support/compile.mjs";

describe.each(["", "async"])("the %s expansion", (kind) => {
  const expanded = (block) => expand(`${IMPORTS}const f = (users) => monadic(${kind} ${block});`);

  const LOOPS = [
    "() => { user: for (const _ of users); role: user.roles; guard: role.on; pure: [user, role]; }",
    "() => { a: as; b: a.bs; c: b.cs; d: c.ds; e: d.es; transaction: e.all; permission: e.ps; pure: e; }",
  ];
  const SEARCHES = [
    "() => { organisation: users; repository: organisation.repositories; pullRequest: repository.pullRequests; reviewComment: pullRequest.reviewComments; }",
    "() => { user: users; if (includeArchived) _: user.archivedOrganisations; role: user.roles; pure: [user, role]; }",
    "() => { subordinate: users; descendant: f(subordinate.directReports); pure: [subordinate, descendant]; }",
  ];

  test.each([
    ...LOOPS,
    "() => { size: ['S', 'M', 'L']; step: range(count, 0, -1); position: range(users.length); pure: step; }",
    "() => { outstandingInvoice: customerRepository.findOutstandingInvoices(users, since); pure: 1; }",
    "() => { user: users; pure: `${user.title} ${user.firstName} ${user.middleName} ${user.lastName}`; }",
    "function* ($) { return 1 + (yield* $((yield* $(customerRepository.findAll(users))).invoices)); }",
  ])("has one loop a bind: %s", (block) => {
    const binds = block.match(/\$\(|\b(?!guard|pure)\w+: /g);
    expect(expanded(block).match(/\b(for|while) \(/g)).toHaveLength(binds.length);
  });

  test.each([
    ...SEARCHES,
    "() => { for (const user of users) _: customerRepository.findOutstandingInvoices(user, since); pure: 1; }",
    "function* ($) { while (more()) yield* $(customerRepository.findOutstandingInvoices(users)); }",
  ])("is a search: %s", (block) => expect(expanded(block)).toContain(".flatMap("));

  test.each([...LOOPS, ...SEARCHES])("has short lines, if the sources are short: %s", (block) => {
    const lines = expanded(block).split("\n");
    const own = lines.filter((line) => !line.includes("monadic.macro/runtime"));
    expect(own.filter((line) => line.length > 100)).toEqual([]);
  });
});

describe.each([
  [
    "sync",
    (xs, ys) =>
      monadic(() => {
        x: xs;
        y: ys(x);
        pure: y;
      }),
  ],
  [
    "async",
    (xs, ys) =>
      monadic(async () => {
        x: xs;
        y: ys(x);
        pure: y;
      }),
  ],
])("%s", (_, product) => {
  async function iterated(m) {
    const items = [];
    for await (const item of m) items.push(item);
    return items;
  }

  test("iterators, arrays and strings nest in any order", async () => {
    const inner = { a: new Set([0, false]), b: [undefined], c: "", d: "e😀", f: new Map() };
    for (const outer of ["abcdf", [..."abcdf"], new Set("abcdf")]) {
      const m = product(outer, (key) => inner[key]);
      const expected = [0, false, undefined, "e", "😀"];
      expect([await m.toArray(), await iterated(m)]).toEqual([expected, expected]);
    }
  });

  test("a callback may read the same block again", async () => {
    const m = product(new Set([1, 2]), (x) => new Set([x, -x])).take(3);
    const nested = await m.map(() => m.toArray()).toArray();
    expect(nested).toEqual(Array(3).fill([1, -1, 2]));
  });

  test("a block that reads a block adds one frame of the runtime to the stack", async () => {
    async function framesAtDepth(depth) {
      const frames = [];
      function* countFrames() {
        const { stackTraceLimit } = Error;
        for (const item of ["first", "later"]) {
          Error.stackTraceLimit = Infinity;
          frames.push(new Error().stack.match(/[\\/]runtime[\\/]/g).length);
          Error.stackTraceLimit = stackTraceLimit;
          yield item;
        }
      }
      let m = countFrames();
      for (let level = 0; level < depth; level++) m = product(m, Array.of);
      await m.toArray();
      return frames;
    }
    const [shallow, deep] = [await framesAtDepth(1), await framesAtDepth(11)];
    expect(deep[0] - shallow[0]).toBe(10);
    expect(deep[1] - shallow[1]).toBeLessThanOrEqual(10);
  });

  test("a callback is called with no this", async () => {
    const receivers = [];
    function note() {
      return receivers.push(this);
    }
    await product([1], Array.of).filter(note).map(note).takeWhile(note).reduce(note, 0);
    expect(receivers).toEqual(Array(4).fill(undefined));
  });
});

test("a catch in the block does not see what a callback throws", () => {
  const m = monadic(() => {
    x: [1];
    try {
      pure: x;
    } catch {
      pure: "caught";
    }
  });
  expect(() => m.forEach((x) => x === 1 && JSON.parse("{"))).toThrow(SyntaxError);
});

test("an async block's callbacks run after the caller has gone on, and get settled items", async () => {
  const log = [];
  const one = monadic(async () => {
    pure: 1;
  });
  const promised = monadic(async () => {
    x: [2, 3];
    pure: Promise.resolve(x);
  });
  const done = one.forEach((x) => log.push(x));
  log.push("caller");
  await done;
  await promised.filter(async (x) => x > 2).forEach((x) => log.push(x));
  expect(log).toEqual(["caller", 1, 3]);
});

describe("an async block's loop", () => {
  const boxed = (source) =>
    monadic(async () => {
      item: source;
      pure: [item];
    });

  test("waits for an item whose then is a function, and for no other", async () => {
    const data = { then: "later" };
    const items = [null, data, { then: (resolve) => resolve(1) }, Promise.resolve(2), undefined];
    for (const source of [items, new Set(items)]) {
      expect(await boxed(source).toArray()).toEqual([[null], [data], [1], [2], [undefined]]);
    }
  });

  test("takes an async iterator's items as they are, even if its next gives no promise", async () => {
    const promise = Promise.resolve(1);
    const answers = [{ value: promise }, Promise.resolve({ value: 2 }), { done: true }];
    const source = { [Symbol.asyncIterator]: () => ({ next: () => answers.shift() }) };
    const [[first], ...others] = await boxed(source).toArray();
    expect(first).toBe(promise);
    expect(others).toEqual([[2]]);
  });

  test("goes back to the outer iterator when an inner one ends, whichever is async", async () => {
    async function* later(items) {
      yield* items;
    }
    const pairs = (outer, inner) =>
      monadic(async () => {
        size: outer([2, 0, 1]);
        index: inner([0, 1].slice(0, size));
        pure: `${size}${index}`;
      });
    const kinds = [later, (items) => new Set(items), (items) => items.map(async (item) => item)];
    for (const outer of kinds) {
      for (const inner of kinds) {
        expect(await pairs(outer, inner).toArray()).toEqual(["20", "21", "10"]);
      }
    }
  });

  test.each(["toArray", "forEach", "reduce", "every", "some", "find"])(
    "%s does not wait between items that are there already",
    async (method) => {
      let turns = 0;
      const seenAt = new Set();
      const items = boxed([1, 2, 3, 4]).filter(() => seenAt.add(turns));
      const read = items[method](() => method === "every");
      for (; turns < 50; turns++) await undefined;
      await read;
      expect(seenAt.size).toBe(1);
    },
  );

  test("take ends the read after its last item has been through the later callbacks", async () => {
    const log = [];
    function* numbers() {
      try {
        for (let n = 1; ; n++) yield n;
      } finally {
        log.push("closed");
      }
    }
    await boxed(numbers())
      .take(2)
      .filter(async ([n]) => log.push(`tested ${n}`) && n === 1)
      .forEach(async ([n]) => log.push(`got ${n}`));
    expect(log).toEqual(["tested 1", "got 1", "tested 2", "closed"]);
  });
});

test.each([
  [
    "seq",
    seq(function* () {
      yield* [0, undefined, 1, 2, 3];
    }),
  ],
  [
    "asyncSeq",
    asyncSeq(async function* () {
      yield* [0, undefined, 1, 2, 3];
    }),
  ],
])("%s takes a generator that just yields, as 0.1 and 0.2 compile", async (_, m) => {
  expect(await m.map(String).take(4).toArray()).toEqual(["0", "undefined", "1", "2"]);
});
