import { Refusal, type RefusalReason } from "./refusal";

/**
 * An allowance for proving an answer. It counts work, not seconds, so that a workbook gives the same
 * result on every machine.
 */
export class Effort {
  spent = 0;

  constructor(
    private readonly most: number,
    private readonly reason: RefusalReason,
  ) {}

  spend(units: number): void {
    if ((this.spent += units) > this.most) throw new Refusal(this.reason);
  }
}
