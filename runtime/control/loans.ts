// Each branch of a block has its own copy of a variable, and a callback keeps the copy that it was
// made with. That is right if the function that takes it is done with it in time, as `every` and
// `map` are. A name proves nothing, so the callback is only lent, and throws if it is called late.
import { warnOnceInDevelopment } from "../core/warnings.js";

/** Makes the callback, which calls `check` before anything else. */
type Make<F> = (check: () => void) => F;

/** The loans of one run of a block. */
class Lender {
  /** Rises wherever variables may have been copied. */
  private stage = 0;
  /** The variable of a source's callback that has run since the last bind gave a value. */
  suspect: string | undefined;

  /** Lends a callback until the next bind or join. */
  lend<F>(variable: string, make: Make<F>): F {
    const { stage } = this;
    return make(() => {
      if (this.stage !== stage) throw stale(variable);
    });
  }

  source(isLoop = false): SourceLoans {
    return new SourceLoans(this, isLoop);
  }

  /** A bind has given a value, so it was the source that ran any callback since the last. */
  bound(): void {
    this.stage++;
    this.suspect = undefined;
  }

  joined(): void {
    this.stage++;
    this.checked();
  }

  /** Ends a stretch of the block's own code, which had no business running a source's callback. */
  checked<A>(value?: A): A | undefined {
    if (this.suspect) throw stale(this.suspect);
    return value;
  }
}

/** The callbacks of one source, which a lazy one runs again for each value. */
class SourceLoans {
  private hasGiven = false;
  private isLazy = true;

  constructor(
    private readonly lender: Lender,
    /** A loop takes its next item in the midst of the block's own code. */
    private readonly isLoop: boolean,
  ) {}

  /** A callback that makes the values has run before the first, unless it `mayWait`, as a handler does. */
  lend<F>(variable: string, make: Make<F>, mayWait = false): F {
    let makesValues = mayWait;
    let warned = false;
    return make(() => {
      if (!this.hasGiven) return void (makesValues = true);
      if (!makesValues || !this.isLazy) throw stale(variable);
      if (!this.isLoop) this.lender.suspect = variable;
      // Nothing tells the source's own call from one by code that it has handed the callback to.
      if (!warned) warnOnceInDevelopment(outdated(variable));
      warned = true;
    });
  }

  checked<A>(source: A): A | undefined {
    this.isLazy = !Array.isArray(source);
    return this.lender.checked(source);
  }

  bound(): void {
    this.hasGiven = true;
    this.lender.bound();
  }
}

export function lender(): Lender {
  return new Lender();
}

function stale(variable: string): TypeError {
  return new TypeError(
    `A closure that holds \`${variable}\` was kept and called after a bind, where each branch has ` +
      "its own copy. Copy it to a const for the closure, or keep shared state in an object.",
  );
}

function outdated(variable: string): string {
  return (
    `a source's callback ran after a bind, so it sees \`${variable}\` as it was before that bind, ` +
    "and not what the block has assigned since. If that is meant, copy it to a const for the callback."
  );
}
