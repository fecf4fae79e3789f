// Dates in sentences. They are spelt one way everywhere, so that a cell reads the same on every machine.
import { serialToSeconds } from "./date-text";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Names the period that starts at `serial`: "3 Mar 2025", "Mar 2025". */
export function periodName(serial: number, unit: string): string {
  const date = new Date(serialToSeconds(serial) * 1000);
  const month = `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
  const day = `${date.getUTCDate()} ${month}`;
  if (unit === "hour") return `${day}, ${date.toISOString().slice(11, 16)}`;
  return unit === "month" ? month : unit === "week" ? `the week of ${day}` : day;
}

export function dateName(serial: number): string {
  return periodName(serial, "day");
}

/** Counted from Monday. */
export function weekdayOf(serial: number): number {
  return (Math.floor(serial) + 5) % 7;
}
