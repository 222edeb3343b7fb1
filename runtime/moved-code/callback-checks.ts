// The run-time checks that `macro/lower/callback-checks.ts` adds. Each branch of a block has its
// own copy of a variable, and a callback keeps the copy that it was made with, so a callback that
// is called after a bind throws. Only a lazy source may call its own callback again, with a warning.
//
// Compiled code calls `lender` and these methods by name, so none may be renamed. To `lend` a
// callback is to wrap it in its check.
import { warnOnceInDevelopment } from "../core/warnings.js";

/** Makes the callback, which calls `check` first. Only a block's own `check` takes and returns a value. */
type Make<F> = (check: (value?: unknown) => unknown) => F;

/** The checks of one run of a block. */
class BlockChecks {
  /** How many times variables may have been copied. */
  private copies = 0;
  /** The variable of a callback that was called late. Its caller may have caught the error. */
  private calledLate: string | undefined;
  /**
   * The variable of a source's callback that has just run. If a bind now gives a value, the source
   * called it, which is allowed. If the block reaches its next step first, its own code did.
   */
  ranOutsideBind: string | undefined;

  /**
   * Gives the callback, which may be called until variables are next copied. With `failsBlock`, which
   * code compiled by 0.2 does not pass, a late call also makes the block's next step throw.
   */
  lend<F>(variable: string, make: Make<F>, failsBlock = false): F {
    const { copies } = this;
    return make((value) => {
      if (this.copies === copies) return value;
      if (failsBlock) this.calledLate = variable;
      throw lateCall(variable);
    });
  }

  source(isLoop = false): SourceChecks {
    return new SourceChecks(this, isLoop);
  }

  copied(): void {
    this.copies++;
  }

  /** Called when a bind has given a value. */
  bound(): void {
    this.copies++;
    this.ranOutsideBind = undefined;
  }

  /** Only code compiled by 0.2 calls this. */
  joined(): void {
    this.copies++;
    this.checked();
  }

  /** Called at each step. Throws if a callback was called late, or the block itself ran a source's. */
  checked<A>(value?: A): A | undefined {
    const variable = this.calledLate ?? this.ranOutsideBind;
    if (variable) throw lateCall(variable);
    return value;
  }
}

/** The checks of the callbacks in one source. A lazy source runs them again for each value. */
class SourceChecks {
  private hasGivenValue = false;
  private isLazy = true;

  constructor(
    private readonly block: BlockChecks,
    /** A loop takes its next item between the block's own statements, and not at a bind. */
    private readonly isLoop: boolean,
  ) {}

  /** After the first value, the callback may run only if it ran before it, or `mayStartLate`. */
  lend<F>(variable: string, make: Make<F>, mayStartLate = false, mayRepeat = true): F {
    let belongsToSource = mayStartLate;
    let warned = false;
    return make(() => {
      if (!this.hasGivenValue) return void (belongsToSource = true);
      if (!belongsToSource || !mayRepeat || !this.isLazy) throw lateCall(variable);
      if (!this.isLoop) this.block.ranOutsideBind = variable;
      // The caller may be the source, or other code that the source has handed the callback to.
      if (!warned) warnOnceInDevelopment(seesEarlierValue(variable));
      warned = true;
    });
  }

  checked<A>(source: A): A | undefined {
    this.isLazy = !Array.isArray(source);
    return this.block.checked(source);
  }

  bound(): void {
    this.hasGivenValue = true;
    this.block.bound();
  }
}

export function lender(): BlockChecks {
  return new BlockChecks();
}

function lateCall(variable: string): TypeError {
  return new TypeError(
    `A closure that holds \`${variable}\` was kept and called after a bind, where each branch has ` +
      "its own copy. Copy it to a const for the closure, or keep shared state in an object.",
  );
}

function seesEarlierValue(variable: string): string {
  return (
    `a source's callback ran after a bind, so it sees \`${variable}\` as it was before that bind, ` +
    "and not what the block has assigned since. If that is meant, copy it to a const for the callback."
  );
}
