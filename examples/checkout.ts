// A checkout service. Post a form to the address that it prints:
//   curl -d 'user=ada&card=good&address=London' http://127.0.0.1:3000
// The cards `flaky`, `down`, `declined` and `slow` take the other paths.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";
import { mdo } from "monadic.macro";
import { ReaderT, Result, ResultT, Task } from "monadic.macro/runtime";

interface Shop {
  findUser(id: string): Promise<Result<{ name: string }, { kind: "no-user" }>>;
  findCart(id: string): Promise<Result<{ prices: number[] }, { kind: "no-cart" }>>;
  findDiscount(coupon: string): Promise<Result<number, { kind: "expired" | "no-coupon" }>>;
  /** Rejects if the gateway did not take the request, so that it is safe to try again. */
  charge(
    card: string,
    total: number,
    signal: AbortSignal,
  ): Promise<Result<void, { kind: "declined" }>>;
  begin(): Promise<Transaction>;
}

interface Transaction {
  addOrder(name: string, address: string): Promise<void>;
  commit(): Promise<void>;
  rollBack(): Promise<void>;
}

const Base = ResultT(Task);
const App = ReaderT(Base);

const parseOrder = (form: URLSearchParams) =>
  Result.validate({
    user: Result.fromNullable(form.get("user") || null, "is required"),
    card: Result.fromNullable(form.get("card")?.match(/^\w+$/)?.[0], "must be a card token"),
    address: Result.fromNullable(form.get("address") || null, "is required"),
    coupon: Result.ok(form.get("coupon")),
  });

const pay = (card: string, total: number) =>
  mdo(App, function* ($) {
    const shop = yield* $(App.ask<Shop>());
    const charge = Task.abortable((signal) => shop.charge(card, total, signal));
    for (let attempt = 1; ; attempt++) {
      try {
        // A declined card is an `err`, which no `catch` sees.
        const outcome = yield* $(Task.timeout(charge, 2000));
        return yield* $(outcome);
      } catch (error) {
        if (error instanceof Error && error.name === "TimeoutError") {
          return yield* $(App.err({ kind: "timeout" }));
        }
        if (attempt === 3) throw error;
        yield* $(Task.sleep(20 * attempt));
      }
    }
  });

const checkout = (form: URLSearchParams) =>
  mdo(App, function* ($) {
    const shop = yield* $(App.ask<Shop>());
    const {
      user: id,
      card,
      address,
      coupon,
    } = yield* $(Result.mapError(parseOrder(form), (fields) => ({ kind: "invalid", fields })));

    const { user, cart } = yield* $(
      App.all({
        user: App.fromResult(() => shop.findUser(id)),
        cart: App.fromResult(() => shop.findCart(id)),
      }),
    );

    // An expired coupon only loses its discount. An unknown one is still an error.
    const discount = coupon
      ? yield* $(
          App.catchError(
            App.fromResult(() => shop.findDiscount(coupon)),
            (error) => (error.kind === "expired" ? App.pure(0) : App.err({ kind: error.kind })),
          ),
        )
      : 0;
    const total = cart.prices.reduce((sum, price) => sum + price, 0) - discount;

    // The commit stands in the release, which is not interrupted if the client leaves.
    let paid = false;
    yield* $(
      App.bracket(
        () => shop.begin(),
        (transaction) => (paid ? transaction.commit() : transaction.rollBack()),
        (transaction) =>
          mdo(App, function* ($) {
            yield* $(App.from(() => transaction.addOrder(user.name, address)));
            yield* $(pay(card, total));
            paid = true;
          }),
      ),
    );
    return { name: user.name, total };
  });

// With one of the errors' kinds missing here, the server does not compile.
const STATUS = {
  invalid: 400,
  declined: 402,
  "no-user": 404,
  "no-cart": 404,
  "no-coupon": 404,
  timeout: 504,
};

const server = createServer(async (request, response) => {
  const client = new AbortController();
  response.on("close", () => client.abort());
  response.setHeader("content-type", "application/json");
  try {
    const task = Base.run(App.run(checkout(new URLSearchParams(await text(request))), shop));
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

const shop: Shop = {
  async findUser(id) {
    console.log("finding the user");
    await delay(10);
    console.log("searched the users");
    return id === "ada" ? Result.ok({ name: "Ada" }) : Result.err({ kind: "no-user" });
  },
  async findCart() {
    console.log("finding the cart");
    return Result.ok({ prices: [30, 12] });
  },
  async findDiscount(coupon) {
    if (coupon === "new") return Result.ok(10);
    return Result.err({ kind: coupon === "old" ? "expired" : "no-coupon" });
  },
  async charge(card, total, signal) {
    console.log(`charging ${total}`);
    signal.addEventListener("abort", () => console.log("charge cancelled"));
    if (card === "slow") await delay(60_000, undefined, { signal });
    if (card === "down" || (card === "flaky" && ++flakyCharges % 3)) throw new Error("busy");
    return card === "declined" ? Result.err({ kind: "declined" }) : Result.ok();
  },
  async begin() {
    console.log("begin");
    return {
      addOrder: async (name, address) => console.log(`order for ${name}, ${address}`),
      commit: async () => console.log("commit"),
      rollBack: async () => console.log("roll back"),
    };
  },
};
