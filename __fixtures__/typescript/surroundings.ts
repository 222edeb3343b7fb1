import { mdo, monadic } from "monadic.macro";
import { type AsyncSeq, Result, type Seq } from "monadic.macro/runtime";
import { is, parse } from "./world.js";

class Base {
  protected words(): Iterable<unknown> {
    return ["a"];
  }
}

export class Shelf extends Base {
  #sizes = [1];
  private label?: string;
  made = monadic(() => {
    size: this.#sizes;
    //    ^? this: this
    pure: size;
  });

  constructor() {
    super();
    monadic(() => {
      pure: is<string>()(new.target.name);
    });
  }

  override words() {
    return monadic(() => {
      word: super.words();
      //          ^? (method) Base.words(): Iterable<unknown>
      guard: this.label;
      const label: typeof this.label = this.label;
      const self: this = this;
      inner: monadic(() => {
        pure: this.made;
        //    ^ `this.made` is a value of the block's own monad
      });
      const own = { n: 1, get twice() { return this.n * 2; } };
      pure: [word, label.length, self.#sizes, own.twice, arguments.length, inner] as const;
    });
  }

  expected(): Result<["a", number], "nan"> {
    return mdo(Result, () => {
      n: parse(this.label ?? "");
      pure: ["a", n];
    });
  }

  async mistakes() {
    return mdo(Result, async () => {
      n: parse(this.label);
      //       ^ Argument of type 'string | undefined' is not assignable
      parse(`${this.label.length}`);
    //^ [monadic/dropped-value]
      //       ^ 'this.label' is possibly 'undefined'.
      pure: n + this.missing;
      //             ^ Property 'missing' does not exist on type 'Shelf'.
    });
  }

  streamed() {
    return monadic(async () => {
      size: this.#sizes;
      pure: await Promise.resolve(size);
    });
  }

  typed() {
    return mdo(Result, this, function* ($) {
      parse("");
    //^ [monadic/dropped-value]
      return yield* $(mdo(Result, () => {
        pure: this.label;
      }));
    });
  }
}
is<Seq<number>>()(new Shelf().made);
is<Seq<readonly [unknown, number, number[], number, number, Seq<number>]>>()(new Shelf().words());
is<Result<string | undefined, never>>()(new Shelf().typed());
is<AsyncSeq<number>>()(new Shelf().streamed());
