const { mdo: doIn } = require("monadic.macro");
const monadic = require("monadic.macro");
const { Result } = require("monadic.macro/runtime");

exports.Basket = class {
  prices = [1];
  labels() {
    return monadic(() => {
      price: this.prices;
      price: [price.toFixed()];
      pure: price.toFixed();
      //    ^? const price: string
      //          ^ Property 'toFixed' does not exist on type 'string'.
    });
  }
};

exports.sign = doIn(
//      ^? Result<"plus" | "minus", never>
  Result,
  /** @returns {"plus" | "minus"} */ () => {
    n: Result.ok(1);
    if (n === 0) pure: "zero";
    //           ^ Type '"zero"' is not assignable
    pure: "plus";
  },
);
