import type { Demand } from "../../solver/paper/demand";
import type { Counted } from "../bookings/counted";
import type { Range } from "../range";
import type { Series, TypedSeries } from "./layout";

/** What has been worked out from one set of demand cells. Readers fill it in as they go. */
export interface DemandMemo {
  series?: Series;
  prepared?: Demand;
  types?: TypedSeries;
  /** For a function that makes demand from rows. Only the pane keeps it. */
  counted?: Counted;
}

/** A few ranges, because formulas over different ones can be calculated in turn. */
const MOST_RANGES = 4;
/** With all that is prepared from it, a cell takes up to about 60 bytes. */
const MOST_CELLS = 300_000;
/** Text is held as it is, and counts as a cell for every so many characters. */
const CHARACTERS_PER_CELL = 24;

/**
 * Every row of a fill-down sends the same cells in a new array. This finds the memo for cells that
 * equal an earlier call's, at the cost of comparing them once.
 */
export class RecentDemand {
  /** Most recently used first. */
  private readonly entries: { readonly copy: RangeCopy; readonly memo: DemandMemo }[] = [];

  /** Copying costs a third of a solve, so it waits until a range seems to have come twice. */
  private readonly seen: number[] = [];

  /** Whether a later call may be given this memo again. */
  keeps(memo: DemandMemo): boolean {
    return this.entries.some((entry) => entry.memo === memo);
  }

  /** An empty memo, if the cells are new. */
  memoFor(range: Range): DemandMemo {
    const { entries, seen } = this;
    const index = entries.findIndex(({ copy }) => copy.equals(range));
    if (index > 0) entries.unshift(...entries.splice(index, 1));
    if (index >= 0) return entries[0].memo;

    const memo: DemandMemo = {};
    if (range.length * range[0].length > MOST_CELLS) return memo;
    const mark = fingerprint(range);
    if (!seen.includes(mark)) {
      seen.unshift(mark);
      seen.length = Math.min(seen.length, MOST_RANGES);
      return memo;
    }
    const copy = new RangeCopy(range);
    if (copy.weight > MOST_CELLS) return memo;
    entries.unshift({ copy, memo });
    const held = (): number => entries.reduce((sum, entry) => sum + entry.copy.weight, 0);
    while (entries.length > MOST_RANGES || held() > MOST_CELLS) entries.pop();
    return memo;
  }
}

/** The same for equal ranges, and seldom for others. It decides only whether to make a copy. */
function fingerprint(range: Range): number {
  let mark = range.length;
  for (let row = 0; row < range.length; row += Math.ceil(range.length / 16)) {
    const cell = range[row]?.[range[0].length - 1];
    if (typeof cell === "number") mark = (mark * 31 + cell) | 0;
  }
  return mark;
}

/** A private copy, so that nothing done to the original afterwards can make two ranges look equal. */
class RangeCopy {
  /** Its size in cells; Infinity for a ragged range, which is never kept. */
  weight: number;
  private readonly columns: number;
  /** NaN stands for the next of `others`. */
  private readonly numbers: Float64Array;
  private readonly others: unknown[] = [];

  constructor(range: Range) {
    const columns = (this.columns = range[0].length);
    const numbers = (this.numbers = new Float64Array(range.length * columns));
    this.weight = numbers.length;
    for (let row = 0, index = 0; row < range.length; row++) {
      const cells = range[row];
      if (cells?.length !== columns) {
        this.weight = Infinity;
        return;
      }
      for (let column = 0; column < columns; column++, index++) {
        const cell = cells[column];
        if (typeof cell === "number" && cell === cell) {
          numbers[index] = cell;
        } else {
          numbers[index] = NaN;
          this.keep(cell);
        }
      }
    }
  }

  equals(range: Range): boolean {
    const { columns, numbers, others } = this;
    if (range.length * columns !== numbers.length) return false;
    for (let row = 0, other = 0; row < range.length; row++) {
      if (columns === 1 && (row = skipEqualNumbers(range, row, numbers)) === range.length) break;
      let index = row * columns;
      const cells = range[row];
      if (cells?.length !== columns) return false;
      for (let column = 0; column < columns; column++, index++) {
        const cell = cells[column];
        if (typeof cell === "number") {
          if (cell !== numbers[index]) return false;
        } else if (!Number.isNaN(numbers[index]) || comparable(cell) !== others[other++]) {
          return false;
        }
      }
    }
    return true;
  }

  private keep(cell: unknown): void {
    const kept = comparable(cell);
    this.others.push(kept);
    if (typeof kept === "string") this.weight += kept.length / CHARACTERS_PER_CELL;
  }
}

/** The usual case in a tight loop. Returns the first row of a column that is not that same number. */
function skipEqualNumbers(range: Range, from: number, numbers: Float64Array): number {
  let row = from;
  for (; row < range.length; row++) {
    const cells = range[row];
    const cell = cells[0];
    if (typeof cell !== "number" || cell !== numbers[row] || cells.length > 1) break;
  }
  return row;
}

/** Formatted numbers and errors are objects, which compare by the fields that the reader uses. */
function comparable(cell: unknown): unknown {
  if (typeof cell === "string") return cell.startsWith("{") ? `{${cell}` : cell;
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, basicType, basicValue, code } = cell as Record<string, unknown>;
  return JSON.stringify({ type, basicType, basicValue, code, kind: typeof basicValue });
}
