import { serialToSeconds } from "../../cells/date-text";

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
