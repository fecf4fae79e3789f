import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import {
  areClockTimes,
  areClose,
  areExactTimes,
  areFractions,
  areWhole,
  followOn,
  isSerialDate,
  YEAR_2000,
} from "../patterns";
import { DEMAND_HEADINGS, END, START, TIME_HEADINGS, wordsOf } from "../words";

/** A table has few enough lines of times that every pair can be tried. */
const MOST_LINES = 60;
const SAMPLE = 500;

/** Two lines of times, one mostly a little after the other: a booking in each row, not a period. */
export function bookingLog(lines: Lines): Evidence[] {
  if (lines.span === 1 || lines.span > MOST_LINES) return [];
  // Two single numbers are a log only under "Start" and "End".
  if (lines.across.span === 1 && lines.labels.size < 2) return [];
  const timed = lines.all.filter((line) => {
    if (DEMAND_HEADINGS.has(lines.heading(line)?.meaning) || lines.isPeriod(line)) return false;
    const values = lines.numbers(line).subarray(0, SAMPLE);
    // Nine in ten will do, since an export often has a few dates such as 1899.
    return values.filter(isSerialDate).length >= 0.9 * values.length || areFractions(values);
  });
  let doubt: Evidence | undefined;
  for (const first of timed) {
    for (const second of timed) {
      const likeness = first === second ? undefined : likenessToLog(lines, first, second);
      if (!likeness) continue;
      const at = lines.firstNumber(Math.min(first, second));
      const evidence = suspicion(at, likeness === "certain", wordings.log);
      if (likeness === "certain") return [evidence];
      doubt ??= evidence;
    }
  }
  return doubt ? [doubt] : [];
}

function likenessToLog(
  lines: Lines,
  first: number,
  second: number,
): "certain" | "possible" | undefined {
  const pairs: [start: number, end: number][] = [];
  const { cells } = lines.grid;
  const { from, to } = lines.across;
  for (let place = from; place <= to && pairs.length < SAMPLE; place++) {
    const [start, end] = [cells[lines.cell(first, place)], cells[lines.cell(second, place)]];
    if (start + end >= 0 && isSerialDate(start) === isSerialDate(end)) pairs.push([start, end]);
  }
  if (pairs.length === 0) return undefined;
  const labels = [first, second].map((line) => lines.labels.get(line));
  const saysTime = labels.some((label) => TIME_HEADINGS.has(label?.meaning));
  const [firstWords, secondWords] = labels.map((label) => wordsOf(label?.text ?? ""));
  const saysLog = START.test(firstWords) && END.test(secondWords);
  if ((saysLog || saysTime) && lines.all.length > 2 && followOn(pairs)) return undefined;
  if (saysLog) return "certain";

  const [starts, ends] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]));
  const soonAfter = pairs.filter(([start, end]) => end >= start && end - start <= 31).length;
  if (soonAfter < 0.8 * pairs.length || pairs.every(([start, end]) => start === end))
    return undefined;
  const haveTimes = areClockTimes(starts) && areClockTimes(ends);
  if (!isSerialDate(starts[0])) {
    const isBare = lines.labels.size === 0 && lines.all.length <= 3 && pairs.length >= 4;
    return haveTimes && isBare && !areNamed(lines.across) ? "certain" : undefined;
  }
  if (pairs.length < 2 || !areClose(starts)) return undefined;
  // Whole dates under "Date" and "Month" are no log.
  const haveDays = !saysTime && pairs.length >= 3 && areWhole(starts) && starts[0] >= YEAR_2000;
  if (!haveTimes && !haveDays) return undefined;
  if (areExactTimes(starts) || saysTime || labels.some((label) => label?.meaning === "hint"))
    return "certain";
  // "London" and "Paris" may be two fleets of 45,000, and so may any two of their many rows.
  if (labels.every(Boolean)) return "possible";
  return lines.span > Math.max(lines.across.span, 3) || areNamed(lines.across)
    ? undefined
    : "certain";
}

function areNamed(lines: Lines): boolean {
  return lines.labels.size > 1 && !lines.arePeriods && lines.span <= lines.across.span;
}
