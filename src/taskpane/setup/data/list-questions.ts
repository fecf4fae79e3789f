// A list or a grid has no dates to say how long its periods are, or how many make a year.
import { serialToSeconds, weekdayNamed } from "../../../cells/date-text";
import { skippedPeriods } from "../../../cells/decide/year";
import { meaningOf } from "../../../cells/demand/words";
import { PERIODS } from "../../../solver/bookings/periods";
import { PER_YEAR } from "../../../solver/decision/costs";
import type { SourceTable } from "../table/table";
import { needsYear } from "./choices";
import { Interview } from "./interview";

const WORKING_WEEKS = [
  [7, "Every day of the week"],
  [6, "Six days a week"],
  [5, "Five days a week"],
] as const;

export function settleListPeriods(interview: Interview): void {
  const {
    labelledUnit,
    timeline: { dates },
  } = interview.trial();
  const labels = labelsOf(interview.table);
  const weekdays = new Set(labels.flatMap((text) => weekdayNamed(text) ?? [])).size;
  // In a grid of months by years, or weekdays by weeks, each number is the shorter period.
  const named =
    weekdays > 1
      ? "day"
      : labels.some((text) => meaningOf(text) === "month")
        ? "month"
        : labelledUnit;
  const period = PERIODS.find((one) => one === named);
  if (period) interview.propose({ period });
  else if (!interview.isCorrected("period"))
    interview.ask({
      text: "What does one number cover?",
      options: PERIODS.map((one) => ({ text: `One ${one}`, part: { period: one } })),
    });

  const { choices } = interview;
  if (!needsYear(choices) || interview.isCorrected("perYear")) return;
  const daysAYear = (days: number): string => String(Math.round((365 * days) / 7));
  if (dates && skippedPeriods(dates.map(serialToSeconds), choices.period) === 0)
    return interview.propose({ perYear: String(PER_YEAR[choices.period]) });
  if (weekdays > 1 && choices.period === "day")
    return interview.propose({ perYear: daysAYear(weekdays) });
  interview.ask({
    text: `Which ${choices.period}s are listed?`,
    note: "A year’s cost of owning is spread over them.",
    options:
      choices.period === "day"
        ? WORKING_WEEKS.map(([days, text]) => ({ text, part: { perYear: daysAYear(days) } }))
        : [
            { text: "Every hour, day and night", part: { perYear: String(PER_YEAR.hour) } },
            { text: "Working hours only", part: { perYear: "" } },
          ],
  });
}

/** The headings, and the first rows' text. */
function labelsOf({ rows }: SourceTable): string[] {
  return rows
    .slice(0, 50)
    .flatMap((cells) => cells.flatMap((cell) => (typeof cell === "string" ? cell.trim() : [])));
}
