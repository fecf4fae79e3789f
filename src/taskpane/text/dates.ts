import { serialToSeconds } from "../../cells/date-text";
import { plural } from "./format";

const TIME_PARTS = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;

/** A sheet's dates have no zone, so they are shown as UTC, which never shifts them. */
function formatDate(serial: number, parts: Intl.DateTimeFormatOptions): string {
  return new Date(serialToSeconds(serial) * 1000).toLocaleString(undefined, {
    ...parts,
    timeZone: "UTC",
  });
}

/** Short enough for an axis that covers this many days. */
export function axisDate(serial: number, days: number): string {
  if (days < 2) return formatDate(serial, TIME_PARTS);
  return formatDate(
    serial,
    days > 300 ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" },
  );
}

export function weekdayName(weekday: number): string {
  // Serial 45,719 was a Monday.
  return formatDate(45_719 + weekday, { weekday: "short" });
}

/** "11 minutes", in the largest unit of which there are at least two. */
export function lengthName(seconds: number): string {
  const units = [
    ["day", 86_400],
    ["hour", 3600],
    ["minute", 60],
  ] as const;
  const [name, size] = units.find(([, one]) => seconds >= 2 * one || seconds === one) ?? [
    "second",
    1,
  ];
  return plural(Math.round(seconds / size), name);
}
