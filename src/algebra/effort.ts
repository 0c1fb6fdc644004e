/** Thrown when a computation has spent its allowance. */
class EffortSpent extends Error {}

const MAX_DEPTH = 300;

/** Bounds a computation by counting its operations. Unlike a clock, it stops at the same place on every machine. */
export class Effort {
  private depth = 0;

  constructor(private remaining: number) {}

  spend(operations: number): void {
    this.remaining -= operations;
    if (this.remaining < 0) throw new EffortSpent();
  }

  /** The result of `work`, or undefined if it needs more than `allowance` of what remains. */
  attempt<T>(allowance: number, work: (effort: Effort) => T): T | undefined {
    const part = new Effort(allowance);
    const result = unlessSpent(() => work(part));
    this.spend(allowance - Math.max(0, part.remaining));
    return result;
  }

  /** Runs one level of a recursion, giving up well before the stack would overflow. */
  descend<T>(step: () => T): T {
    if (++this.depth > MAX_DEPTH) throw new EffortSpent();
    const result = step();
    this.depth--;
    return result;
  }
}

/** The result of `work`, or undefined if it needs more than `allowance` operations. */
export function withinEffort<T>(allowance: number, work: (effort: Effort) => T): T | undefined {
  return unlessSpent(() => work(new Effort(allowance)));
}

function unlessSpent<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof EffortSpent) return undefined;
    throw error;
  }
}
