import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import {
  areClockTimes,
  areClose,
  areFractions,
  areWhole,
  followOn,
  isSerialDate,
} from "../patterns";
import { DEMAND_HEADINGS, END, START, TIME_HEADINGS, wordsOf } from "../words";

/** A table has few enough lines of times that every pair can be tried. */
const MOST_LINES = 60;
const SAMPLE = 500;

/** Two lines of times, one mostly a little after the other: a booking in each row, not a period. */
export function bookingLog(lines: Lines): Evidence[] {
  if (lines.span === 1 || lines.span > MOST_LINES) return [];
  const timed = lines.all.filter((line) => {
    if (DEMAND_HEADINGS.has(lines.heading(line)?.meaning) || lines.isPeriod(line)) return false;
    const values = lines.numbers(line).subarray(0, SAMPLE);
    // An export often has a few impossible dates.
    return values.filter(isSerialDate).length >= 0.9 * values.length || areFractions(values);
  });
  for (const first of timed) {
    for (const second of timed) {
      if (first !== second && isLog(lines, first, second)) {
        return [suspicion(lines.firstNumber(Math.min(first, second)), true, wordings.log)];
      }
    }
  }
  return [];
}

function isLog(lines: Lines, first: number, second: number): boolean {
  const pairs: [start: number, end: number][] = [];
  const { cells } = lines.grid;
  const { from, to } = lines.across;
  for (let place = from; place <= to && pairs.length < SAMPLE; place++) {
    const [start, end] = [cells[lines.cell(first, place)], cells[lines.cell(second, place)]];
    if (start + end >= 0 && isSerialDate(start) === isSerialDate(end)) pairs.push([start, end]);
  }
  if (pairs.length === 0) return false;
  const says = (pattern: RegExp, line: number): boolean =>
    pattern.test(wordsOf(lines.labels.get(line)?.text ?? ""));
  if (says(START, first) && says(END, second)) return !(lines.all.length > 2 && followOn(pairs));

  const [starts, ends] = [0, 1].map((side) => Float64Array.from(pairs, (pair) => pair[side]));
  const soonAfter = pairs.filter(([start, end]) => end >= start && end - start <= 31).length;
  if (soonAfter < 0.8 * pairs.length || pairs.every(([start, end]) => start === end)) return false;
  const isHeaded = [first, second].some((line) =>
    TIME_HEADINGS.has(lines.labels.get(line)?.meaning),
  );
  if (isHeaded && lines.all.length > 2 && followOn(pairs)) return false;
  const haveTimes = areClockTimes(starts) && areClockTimes(ends);
  if (!isSerialDate(starts[0]))
    return haveTimes && pairs.length >= 4 && lines.labels.size === 0 && lines.all.length <= 3;
  if (pairs.length < 2 || !areClose(starts)) return false;
  // `Date | Month` is two lines of whole dates as well.
  return haveTimes || (!isHeaded && pairs.length >= 3 && areWhole(starts) && starts[0] >= 36_526);
}
