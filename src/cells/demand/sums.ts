// Totals among bare numbers. Small fleets often add up by chance, so each match is scored by its
// surprise: the negative power of ten of its chance among numbers drawn evenly from their range.
import { isMultipleOf } from "./patterns";
import { isRounded, isSame, median } from "./summary-check";

export interface Sum {
  readonly kind: "total" | "subtotal" | "average";
  /** Its place among the values. */
  readonly index: number;
  /** How many non-zero numbers it covers. */
  readonly addends: number;
  readonly surprise: number;
}

/** One in 100,000. */
export const CONCLUSIVE = 5;
/** With this many addends a match is conclusive, however small or round they are. */
export const MANY_ADDENDS = 10;
/** Total, average, maximum, minimum and one more. */
const MOST_SUMMARIES = 5;
/** A year of days. */
const LONGEST_GROUP = 366;

/** The round numbers that plans are made in, largest first, and the unit of anything else. */
const UNITS = [1000, 500, 100, 50, 25, 10, 5, 2, 1, 0.5, 0.1];
const FINEST_UNIT = 0.01;
/** Past this many addends, or runs, the score is long since conclusive. */
const MOST_SCORED = 20;
/** Addends count in full while the largest is at most this many times their average. */
const EVEN_SPREAD = 1.5;
/** A sum of decimals may exceed its total by rounding. */
const ROUNDING = 1 + 1e-9;

// What else adds to a match's surprise.
/** The only fraction among whole numbers is their average: 21.92, or less oddly 5.5 after 5 and 6. */
const ODD_AVERAGE = 4;
const HALF_AVERAGE = 2;
/** A total comes after this many zeros, as after months still to come: 14, 12, 0, 0, 0, 26. */
const ZERO_RUN = 3;
const AFTER_ZERO_RUN = 2;
/** Another number is the sum of the subtotals. */
const GRAND_TOTAL = 1.5;
/** The subtotals account for every number, in groups of one size. */
const EQUAL_GROUPS = 1;
/** They leave some numbers over. */
const LEFT_OVER = -1.5;
/** Subtotals that leave numbers over are not worth a warning below this. */
const WORTH_A_WARNING = CONCLUSIVE - 1;

/** The values, read from one end. */
class View {
  readonly length: number;
  private readonly first: number;

  constructor(
    private readonly values: Float64Array,
    private readonly step: 1 | -1,
  ) {
    this.length = values.length;
    this.first = step > 0 ? 0 : values.length - 1;
  }

  /** The place among the values of what this view has at `index`. */
  place(index: number): number {
    return this.first + this.step * index;
  }

  at(index: number): number {
    return this.values[this.place(index)];
  }

  slice(from: number, to: number): Float64Array {
    const { values, length } = this;
    return this.step > 0
      ? values.subarray(from, to)
      : values.slice(length - to, length - from).reverse();
  }
}

/** The most surprising sum, read from either end. Ordinary demand is dismissed in a few steps. */
export function findSum(values: Float64Array): Sum | undefined {
  let best: Sum | undefined;
  for (const view of [new View(values, 1), new View(values, -1)]) {
    const keep = (found: Sum): void => {
      if (!best || found.surprise > best.surprise)
        best = { ...found, index: view.place(found.index) };
    };
    closingSummaries(view).forEach(keep);
    repeatedSums(view).forEach(keep);
  }
  return best;
}

/** That k numbers add up to the next, T, has a chance of about 1 in k!·T. */
function surpriseOf(run: Float64Array): { addends: number; steps: number; surprise: number } {
  const addends = run.filter((value) => value > 0);
  const total = addends.reduce((sum, value) => sum + value, 0);
  // 10, 20, 30 adds up as easily as 1, 2, 3, so count in the largest common unit.
  const unit = UNITS.find((one) =>
    addends.every((value) => isMultipleOf(one, value) && value > one / 2),
  );
  const steps = Math.max(total / (unit ?? FINEST_UNIT), 1);
  // 1, 1, 2, 40, 44 is little more than two similar numbers, so small addends count for less.
  const largest = addends.reduce((most, value) => Math.max(most, value), 0);
  let surprise = Math.log10(steps);
  for (
    let k = Math.min(addends.length, Math.round((EVEN_SPREAD * total) / largest), MOST_SCORED);
    k > 1;
    k--
  ) {
    surprise += Math.log10(k);
  }
  return { addends: addends.length, steps, surprise };
}

/** A total at the end, perhaps with an average or a peak beside it, or after a run of zeros. */
function closingSummaries(view: View): Sum[] {
  let end = view.length;
  while (end > 0 && view.at(end - 1) === 0) end--;
  const shortest = Math.max(end - MOST_SUMMARIES, 2);
  let [largest, hasFraction] = [0, false];
  for (let i = shortest; i < end; i++) {
    largest = Math.max(largest, view.at(i));
    hasFraction ||= !Number.isInteger(view.at(i));
  }
  for (let i = 0, sum = 0; i < shortest; i++) {
    sum += view.at(i);
    hasFraction &&= Number.isInteger(view.at(i));
    if (sum > largest * ROUNDING && !hasFraction) return [];
  }
  const found: Sum[] = [];
  for (let split = shortest; split < end; split++) {
    const sum = summariesOf(view.slice(0, split), view.slice(split, end));
    if (sum) found.push(sum);
  }
  return found;
}

function summariesOf(head: Float64Array, tail: Float64Array): Sum | undefined {
  const total = head.reduce((sum, value) => sum + value, 0);
  const mean = total / head.length;
  const totalAt = tail.findIndex((value) => isSame(value, total));
  const isOddMean = (value: number): boolean => !Number.isInteger(value) && isRounded(value, mean);
  const meanAt = head.every(Number.isInteger) ? tail.findIndex(isOddMean) : -1;
  if (totalAt < 0 && meanAt < 0) return undefined;
  const others = [
    head.reduce((a, b) => Math.max(a, b)),
    head.reduce((a, b) => Math.min(a, b)),
    median(head),
    head.length,
  ];
  const fits = (value: number, i: number): boolean =>
    i === totalAt || isRounded(value, mean) || others.includes(value);
  const { addends, steps, surprise: ofTotal } = surpriseOf(head);
  if (addends < 2 || !tail.every(fits)) return undefined;

  let surprise = meanAt < 0 ? 0 : isMultipleOf(0.5, tail[meanAt]) ? HALF_AVERAGE : ODD_AVERAGE;
  if (totalAt < 0) {
    return {
      kind: "average",
      index: head.length + meanAt,
      addends: 0,
      surprise: surprise + Math.log10(steps),
    };
  }
  surprise +=
    ofTotal + (new Set(tail.filter((value) => value > 0)).size - 1) * Math.log10(steps / 2);
  if (totalAt === 0) surprise += zerosBefore(head, addends);
  if (addends >= MANY_ADDENDS) surprise = Math.max(surprise, CONCLUSIVE);
  return { kind: "total", index: head.length + totalAt, addends, surprise };
}

/** How surprising it is that the zeros all come last, as months still to come do. */
function zerosBefore(head: Float64Array, addends: number): number {
  let last = 0;
  while (head[head.length - 1 - last] === 0) last++;
  if (addends + last + 1 < head.length) return 0;
  let surprise = last >= ZERO_RUN ? AFTER_ZERO_RUN : 0;
  for (let i = 0; i < Math.min(last, 50); i++) {
    surprise += Math.log10((head.length - i) / (head.length - addends - i));
  }
  return surprise;
}

/** Runs that each end in their own sum. A grand total or other summaries may come first. */
function repeatedSums(view: View): Sum[] {
  const reach = Math.min(view.length, LONGEST_GROUP + MOST_SUMMARIES);
  let largest = 0;
  for (let i = 0; i < reach; i++) if (view.at(i) > largest) largest = view.at(i);
  const found: Sum[] = [];
  for (let start = 0; start < MOST_SUMMARIES; start++) {
    for (let i = start, sum = 0, addends = 0; i < reach && sum <= largest * ROUNDING; i++) {
      const value = view.at(i);
      const isEnd = (addends >= 2 || (addends === 1 && i === start + 1)) && isSame(value, sum);
      // Weeks are all one size and months are not, so try both the same size again and the longest.
      for (const keepsSize of isEnd ? [true, false] : []) {
        const next: NextSize = (at, size) => nextSize(view, at, keepsSize ? size : 0, 2 * largest);
        const chain = chainFrom(view, start, i - start, next);
        if (chain) found.push(chain);
      }
      sum += value;
      if (value > 0) addends++;
    }
  }
  return found;
}

type NextSize = (at: number, lastSize: number) => number;

function chainFrom(view: View, start: number, firstSize: number, next: NextSize): Sum | undefined {
  // 2, 3, 5, 2, 3, 5 is one coincidence, not two, so equal runs are scored once.
  const surprises = new Map<string, number>();
  const sizes = new Set<number>();
  let [at, size, total, addends] = [start, firstSize, 0, 0];
  for (; size > 0; size = next(at, size)) {
    const run = view.slice(at, at + size);
    const scored = surpriseOf(run);
    if (scored.addends >= 2 && surprises.size < MOST_SCORED)
      surprises.set(run.join(), scored.surprise);
    sizes.add(size);
    total += view.at(at + size);
    addends += scored.addends;
    at += size + 1;
  }
  if (surprises.size < 2) return undefined;

  const rest = [
    ...view.slice(0, start),
    ...view.slice(at, Math.min(at + MOST_SUMMARIES + 1, view.length)),
  ];
  const hasGrandTotal = rest.some((value) => isSame(value, total));
  const covers = rest.length === 0 || (hasGrandTotal && rest.length <= MOST_SUMMARIES);
  let surprise = [...surprises.values()].reduce((sum, one) => sum + one, 0);
  surprise += hasGrandTotal ? GRAND_TOTAL : 0;
  surprise += covers ? (sizes.size === 1 ? EQUAL_GROUPS : 0) : LEFT_OVER;
  return covers || surprise >= WORTH_A_WARNING
    ? { kind: "subtotal", index: start + firstSize, addends, surprise }
    : undefined;
}

/** The length of the run from `at` that ends in its sum: as before if possible, else the longest. */
function nextSize(view: View, at: number, usual: number, largest: number): number {
  let [longest, sum, addends] = [0, 0, 0];
  for (let size = 0; size <= LONGEST_GROUP && at + size < view.length && sum <= largest; size++) {
    const value = view.at(at + size);
    if (size > 0 && isSame(value, sum)) {
      if (size === usual && size > 1) return size;
      if (addends >= 2 || at + size === view.length - 1) longest = size;
    }
    sum += value;
    if (value > 0) addends++;
  }
  return longest;
}
