import { countBookings, type Counted } from "../../../cells/bookings/counted";
import { doubtsAbout } from "../../../cells/bookings/doubts";
import { weekdayOf } from "../../../cells/date-names";
import { DAY } from "../../../solver/bookings/periods";
import type { Timeline } from "../../analysis/analysis";
import type { Warning } from "../../analysis/warning";

export interface LogAnalysis extends Counted {
  readonly timeline: Timeline;
  readonly warnings: readonly Warning[];
}

export function analyseLog(counted: Counted): LogAnalysis {
  const timeline = { unit: counted.period, dates: counted.dates };
  return { ...counted, timeline, warnings: doubtsAbout(counted) };
}

/** For each type, the average of each weekday's peak, from Monday. NaN for a weekday with no period. */
export function weekdayAverages(counted: Counted): number[][] {
  const { dates, demand } = byDayOrHour(counted) ?? { dates: [], demand: [] };
  return demand.map((counts) => {
    const peaks = Array.from({ length: 7 }, () => new Map<number, number>());
    counts.forEach((count, t) => {
      const [day, days] = [Math.floor(dates[t]), peaks[weekdayOf(dates[t])]];
      days.set(day, Math.max(days.get(day) ?? 0, count));
    });
    return peaks.map((days) => [...days.values()].reduce((sum, peak) => sum + peak, 0) / days.size);
  });
}

/** Undefined for counts by the week or month, and for centuries of bookings. */
function byDayOrHour(counted: Counted): Pick<Counted, "dates" | "demand"> | undefined {
  const { period, bookings } = counted;
  if (period === "day" || period === "hour") return counted;
  if (!bookings) return undefined;
  const { log, boundaries } = bookings;
  const window = { from: boundaries[0], to: boundaries[boundaries.length - 1] };
  if (window.to - window.from > 40_000 * DAY) return undefined;
  return countBookings(log, { ...bookings, period: "day" }, window);
}
