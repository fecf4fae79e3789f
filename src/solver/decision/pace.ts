import { Effort } from "../effort";

/** Long work, which stops between solves so that its caller can let other things run. */
export type Steps<Result> = Generator<void, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** In units of `Effort`: about a third of a second, a second and a half, and a minute. */
const [SLICE, ONE_FLOW, ALL_FLOWS] = [40e6, 190e6, 8e9];
/** The work of setting up a flow and checking it, for each period. */
const OVERHEAD = 40;

const PAUSE = new Error("pause");

/**
 * Cuts work that needs many flows into slices. A search cannot stop halfway, so it is broken off and
 * begun again; every flow is remembered, so nothing is solved twice.
 */
export class Pace {
  private isRunning = false;
  private last: Effort | undefined;
  private inSlice = 0;
  private readonly whole = new Effort(ALL_FLOWS, "contractsTooHard");

  /** The allowance for the next flow. */
  effort(periods: number): Effort {
    if (this.isRunning) {
      const spent = (this.last?.spent ?? 0) + OVERHEAD * periods;
      this.last = undefined;
      this.whole.spend(spent);
      if ((this.inSlice += spent) > SLICE) throw PAUSE;
    }
    return (this.last = new Effort(ONE_FLOW, "contractsTooHard"));
  }

  *run<Result>(job: () => Result): Steps<Result> {
    for (;;) {
      yield;
      [this.isRunning, this.inSlice] = [true, 0];
      try {
        return job();
      } catch (error) {
        if (error !== PAUSE) throw error;
      } finally {
        this.isRunning = false;
      }
    }
  }
}
