// A checkout service. Post a form to the address that it prints:
//   curl -d 'user=ada&card=good&address=London' http://127.0.0.1:3000
// The cards `flaky`, `down`, `declined` and `slow` take the other paths.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";

const App = ResultT(Task);

const parseOrder = (form: URLSearchParams) =>
  Result.validate({
    user: Result.fromNullable(form.get("user") || null, "is required"),
    card: Result.fromNullable(form.get("card")?.match(/^\w+$/)?.[0], "must be a card token"),
    address: Result.fromNullable(form.get("address") || null, "is required"),
  });

const isTimeout = (error: unknown) => error instanceof Error && error.name === "TimeoutError";

const pay = (card: string, total: number) =>
  mdo(App, async () => {
    const charge = App.timeout(
      App.abortable((signal) => shop.charge(card, total, signal)),
      2000,
    );
    // A charge that timed out may have gone through, so it is not tried again.
    const options = { attempts: 3, delay: 20, when: (error: unknown) => !isTimeout(error) };
    try {
      // A declined card is an `err`, which is not retried, and which no `catch` sees.
      outcome: App.retry(charge, options);
      _: outcome;
    } catch (error) {
      if (!isTimeout(error)) throw error;
      _: App.err({ kind: "timeout" });
    }
  });

// An expired coupon only loses its discount. An unknown one is still an error.
const discountFor = (coupon: string) =>
  App.catchError(
    App.fromResult(() => shop.findDiscount(coupon)),
    (error) => (error.kind === "expired" ? App.pure(0) : App.err(error)),
  );

const checkout = (form: URLSearchParams) =>
  mdo(App, async () => {
    order: App.mapError(parseOrder(form), (fields) => ({ kind: "invalid", fields }));
    found: App.all({
      user: App.fromResult(() => shop.findUser(order.user)),
      cart: App.from(shop.findCart),
    });
    const { user, cart } = found;
    const coupon = form.get("coupon");
    discount: coupon ? discountFor(coupon) : App.pure(0);
    const total = cart.total - discount;

    let paid = false;
    _: App.bracket(
      shop.begin,
      // The commit stands in the release, which is not interrupted if the client leaves.
      (transaction) => (paid ? transaction.commit() : transaction.rollBack()),
      (transaction) =>
        mdo(App, async () => {
          await transaction.addOrder(user.name, order.address);
          _: pay(order.card, total);
          paid = true;
        }),
    );
    pure: ({ name: user.name, total });
  });

// With one of the errors' kinds missing here, the server does not compile.
const STATUS = {
  invalid: 400,
  declined: 402,
  "no-user": 404,
  "no-coupon": 404,
  timeout: 504,
};

const server = createServer(async (request, response) => {
  const client = new AbortController();
  response.on("close", () => client.abort());
  response.setHeader("content-type", "application/json");
  try {
    const task = App.run(checkout(new URLSearchParams(await text(request))));
    Result.match(await Task.run(task, { signal: client.signal }), {
      ok: (receipt) => response.writeHead(201).end(JSON.stringify(receipt)),
      err: (error) => response.writeHead(STATUS[error.kind]).end(JSON.stringify(error)),
    });
  } catch (error) {
    console.log(client.signal.aborted ? "the client left" : `failed: ${error}`);
    response.writeHead(500).end("{}");
  }
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  const address = server.address();
  if (typeof address === "object") console.log(`http://127.0.0.1:${address?.port}`);
});

// The rest stands in for a database and a payment gateway, and prints what it is asked to do.
let flakyCharges = 0;

const shop = {
  async findUser(id: string) {
    console.log("finding the user");
    await delay(10);
    console.log("searched the users");
    return id === "ada" ? Result.ok({ name: "Ada" }) : Result.err({ kind: "no-user" });
  },
  async findCart() {
    console.log("finding the cart");
    return { total: 42 };
  },
  async findDiscount(coupon: string) {
    if (coupon === "new") return Result.ok(10);
    return coupon === "old" ? Result.err({ kind: "expired" }) : Result.err({ kind: "no-coupon" });
  },
  /** Rejects if the gateway did not take the request, so that it is safe to try again. */
  async charge(card: string, total: number, signal: AbortSignal) {
    console.log(`charging ${total}`);
    signal.addEventListener("abort", () => console.log("charge cancelled"));
    if (card === "slow") await delay(60_000, undefined, { signal });
    if (card === "down" || (card === "flaky" && ++flakyCharges % 3)) throw new Error("busy");
    return card === "declined" ? Result.err({ kind: "declined" }) : Result.ok();
  },
  async begin() {
    console.log("begin");
    return {
      addOrder: async (name: string, address: string) =>
        console.log(`order for ${name}, ${address}`),
      commit: async () => console.log("commit"),
      rollBack: async () => console.log("roll back"),
    };
  },
};
