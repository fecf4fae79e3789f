import type { Label, Lines } from "./lines";
import { isTotal, STATISTICS } from "./words";

/** What some numbers come to. */
class Summary {
  count = 0;
  sum = 0;
  max = -Infinity;
  min = Infinity;

  add(value: number): void {
    if (!Number.isNaN(value)) this.merge({ count: 1, sum: value, max: value, min: value });
  }

  merge(other: Pick<Summary, "count" | "sum" | "max" | "min">): void {
    this.count += other.count;
    this.sum += other.sum;
    this.max = Math.max(this.max, other.max);
    this.min = Math.min(this.min, other.min);
  }
}

/** Wide enough for the rounding of a long sum, and never as wide as one vehicle. */
export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.min(a, b) * 1e-10;
}

/** Whether `shown` is `exact`, perhaps rounded to a few decimals. */
export function isRounded(shown: number, exact: number): boolean {
  const scale = [1, 10, 100, 1000, 10_000].find((one) =>
    isSame(shown * one, Math.round(shown * one)),
  );
  return (
    isSame(shown, exact) || (scale !== undefined && Math.abs(shown - exact) * scale <= 0.500_001)
  );
}

export function median(values: Float64Array): number {
  const sorted = values.slice().sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Unbroken lines of demand, with a summary for each place along them. */
interface Run {
  lines: number;
  readonly summaries: readonly Summary[];
}

/** A year's total can span 53 weekly subtotals. The bound keeps the cost linear. */
const MOST_RUNS = 64;

/** Checks a line against the runs of `details` just before it, just after it, or all of them. */
export class SummaryCheck {
  private readonly places: readonly number[];
  private readonly runs: Run[] = [];
  private readonly whole: Run;
  /** For each line that is not a detail, how many runs come before it. */
  private readonly runsBefore = new Map<number, number>();
  /** A PivotTable of maxima or averages still calls its last row Grand Total. */
  private readonly totalsMayBeOther: boolean;

  constructor(
    private readonly lines: Lines,
    private readonly details: readonly number[],
  ) {
    const { across, grid } = lines;
    // Where a Max row meets a Total column, the cell may be either, so it is not checked.
    const plain = across.all.filter((place) => {
      const meaning = across.labels.get(place)?.meaning;
      return !isTotal(meaning) && !STATISTICS.has(meaning);
    });
    this.places = plain.length > 0 ? plain : across.all;
    this.totalsMayBeOther = grid.texts
      .slice(0, 20)
      .some((cell) => /^(average|max|min)\w* of /i.test(grid.text(cell)));

    let run: Run | undefined;
    let next = 0;
    for (const line of lines.all) {
      if (line !== details[next]) {
        this.runsBefore.set(line, this.runs.length);
        run = undefined;
        continue;
      }
      next++;
      if (!run) this.runs.push((run = this.emptyRun()));
      run.lines++;
      run.summaries.forEach((summary, i) =>
        summary.add(grid.cells[lines.cell(line, this.places[i])]),
      );
    }
    this.whole = this.runs.reduce(extend, this.emptyRun());
  }

  /** `least` is the fewest lines that it must summarise. */
  agrees(label: Label, least: number): boolean {
    const fits = (run: Run): boolean => run.lines >= least && this.matches(label, run);
    const before = this.runsBefore.get(label.line) as number;
    const [earlier, later] = [this.emptyRun(), this.emptyRun()];
    // "Q4" may be 0 with no numbers to add, while October to December are still blank.
    if (label.meaning !== "min" && label.meaning !== "max" && this.matches(label, earlier))
      return true;
    for (let reach = 0; reach < MOST_RUNS; reach++) {
      const [up, down] = [this.runs[before - 1 - reach], this.runs[before + reach]];
      if (!up && !down) break;
      if ((up && fits(extend(earlier, up))) || (down && fits(extend(later, down)))) return true;
    }
    return fits(this.whole) || (label.meaning === "statistic" && this.isStatistic(label));
  }

  private matches({ line, meaning }: Label, { summaries, lines }: Run): boolean {
    if (lines === 0 && !isTotal(meaning) && meaning !== "quarter") return false;
    return this.everyNumber(line, (value, i) => {
      const { count, sum, max, min } = summaries[i];
      if (meaning === "mean") return isRounded(value, sum / count);
      if (meaning === "max") return value === max;
      if (meaning === "min") return value === min;
      if (meaning === "statistic") return value === count;
      const isOther = value === max || value === min || isRounded(value, sum / count);
      return isSame(value, sum) || (this.totalsMayBeOther && isOther);
    });
  }

  /** A median or a standard deviation, of all the details. */
  private isStatistic({ line }: Label): boolean {
    const { lines, details, places } = this;
    return this.everyNumber(line, (value, i) => {
      const values = Float64Array.from(
        details,
        (one) => lines.grid.cells[lines.cell(one, places[i])],
      ).filter((one) => !Number.isNaN(one));
      const { count, sum } = this.whole.summaries[i];
      const squares = values.reduce((total, one) => total + (one - sum / count) ** 2, 0);
      return [median(values), Math.sqrt(squares / count), Math.sqrt(squares / (count - 1))].some(
        (exact) => isRounded(value, exact),
      );
    });
  }

  private everyNumber(line: number, test: (value: number, i: number) => boolean): boolean {
    return this.places.every((place, i) => {
      const value = this.lines.grid.cells[this.lines.cell(line, place)];
      return Number.isNaN(value) || test(value, i);
    });
  }

  private emptyRun(): Run {
    return { lines: 0, summaries: this.places.map(() => new Summary()) };
  }
}

function extend(run: Run, by: Run): Run {
  run.lines += by.lines;
  run.summaries.forEach((summary, i) => summary.merge(by.summaries[i]));
  return run;
}
