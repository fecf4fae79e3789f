import { secondsToSerial } from "../../../cells/date-text";
import type { Arguments } from "../../../cells/inputs";
import { type CountedLog, countLog } from "../../../functions/demand";
import { countVehicles } from "../../../solver/bookings/count";
import { DAY, periodAt } from "../../../solver/bookings/periods";
import { dateName, periodName, weekdayOf } from "../../text/dates";
import { number, plural } from "../../text/format";
import type { Timeline } from "../../analysis/analysis";
import type { Warning } from "../../analysis/warning";

export interface LogAnalysis extends CountedLog {
  readonly timeline: Timeline & { readonly dates: Float64Array };
  readonly warnings: readonly Warning[];
}

/** So many idle periods in a row are more than a weekend or a holiday. */
const LONG_IDLE = { hour: 7 * 24, day: 7, week: 2, month: 1 };

export function analyseLog(args: Arguments): LogAnalysis {
  const counted = countLog(args);
  const dates = counted.boundaries.subarray(0, -1).map(secondsToSerial);
  const warnings = [
    skippedRows(counted),
    lookalikeTypes(counted),
    ...partPeriods(counted),
    idleRun(counted, dates),
  ];
  return {
    ...counted,
    timeline: { unit: counted.period, dates },
    warnings: warnings.flatMap((warning) => warning ?? []),
  };
}

function skippedRows({ skipped, log }: CountedLog): Warning | undefined {
  if (!skipped.first) return undefined;
  const { times, row, column } = skipped.first;
  return {
    place: { argument: times.argument, position: { row, column } },
    text: `${plural(skipped.count, "bad row")} of ${number(skipped.count + log.starts.length)} ${skipped.count === 1 ? "was" : "were"} skipped, so demand may be too low. This is the first.`,
  };
}

function lookalikeTypes({ headings = [] }: CountedLog): Warning | undefined {
  const keys = headings.map((name) =>
    name
      .normalize("NFD")
      .replace(/[^\p{L}\p{N}]/gu, "")
      .toLowerCase(),
  );
  const second = keys.findIndex((key, k) => keys.indexOf(key) < k);
  if (second < 0) return undefined;
  return {
    text: `“${headings[keys.indexOf(keys[second])]}” and “${headings[second]}” count as two types. If they are one, spell them alike.`,
  };
}

function partPeriods(counted: CountedLog): Warning[] {
  const { period, boundaries } = counted;
  const [first, last] =
    period === "week" || period === "month" ? missesDays(counted) : missesHours(counted);
  const warn = (which: string, start: number): Warning => ({
    text: `The log covers only part of its ${which} ${period}, ${periodName(secondsToSerial(start), period)}, so that demand may be too low.`,
  });
  return [
    ...(first ? [warn("first", boundaries[0])] : []),
    ...(last ? [warn("last", boundaries[boundaries.length - 2])] : []),
  ];
}

/** Whether the log starts after a period's first working day, and ends before one's last. */
function missesDays({ log, boundaries }: CountedLog): [boolean, boolean] {
  const first = log.starts.reduce((a, b) => Math.min(a, b));
  const last = log.ends.reduce((a, b) => Math.max(a, b - 1), first);
  const hasWorkingDay = (from: number, to: number): boolean => {
    for (let day = from; day + DAY <= to; day += DAY)
      if (weekdayOf(secondsToSerial(day)) < 5) return true;
    return false;
  };
  const nextDay = (Math.floor(last / DAY) + 1) * DAY;
  return [
    hasWorkingDay(boundaries[0], first),
    hasWorkingDay(nextDay, boundaries[boundaries.length - 1]),
  ];
}

/** No day is booked from end to end, so the first and last are judged against the others. */
function missesHours({ log, boundaries, period, datesOnly }: CountedLog): [boolean, boolean] {
  const count = boundaries.length - 1;
  if (count < 4 || datesOnly) return [false, false];
  const length = boundaries[1] - boundaries[0];
  const [opens, closes] = [
    new Float64Array(count).fill(Infinity),
    new Float64Array(count).fill(-Infinity),
  ];
  const offset = periodAt(boundaries[0], period);
  for (const start of log.starts) {
    const t = periodAt(start, period) - offset;
    opens[t] = Math.min(opens[t], start - boundaries[t]);
    closes[t] = Math.max(closes[t], start - boundaries[t]);
  }
  const usual = (times: Float64Array, share: number): number => {
    const sorted = times.subarray(1, -1).filter(Number.isFinite).sort();
    return sorted[Math.round(share * (sorted.length - 1))];
  };
  return [
    opens[0] > usual(opens, 0.9) + length / 8,
    closes[count - 1] < usual(closes, 0.1) - length / 8,
  ];
}

function idleRun({ demand, period }: CountedLog, dates: Float64Array): Warning | undefined {
  let [run, longest, end] = [0, 0, 0];
  for (let t = 0; t < dates.length; t++) {
    run = demand.every((counts) => counts[t] === 0) ? run + 1 : 0;
    if (run > longest) [longest, end] = [run, t];
  }
  if (longest < LONG_IDLE[period]) return undefined;
  return {
    text: `Nothing is booked for ${plural(longest, period)} from ${dateName(dates[end - longest + 1])}. If that is missing data, the fleet will come out too small.`,
  };
}

/** For each type, the average of each weekday's peak, from Monday. NaN for a weekday not in the log. */
export function weekdayAverages(counted: CountedLog): number[][] {
  const { log, period, turnaround, boundaries } = counted;
  // Centuries of days are more than can be counted.
  if (boundaries[boundaries.length - 1] - boundaries[0] > 40_000 * DAY) return [];
  const daily = period === "day" ? counted : countVehicles(log, "day", turnaround);
  const first = weekdayOf(secondsToSerial(daily.boundaries[0]));
  return daily.demand.map((counts) =>
    Array.from({ length: 7 }, (_, weekday) => {
      const days = counts.filter((_, t) => (first + t) % 7 === weekday);
      return days.reduce((sum, count) => sum + count, 0) / days.length;
    }),
  );
}
