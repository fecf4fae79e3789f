// A log's columns of types and of vehicles, in which letter case and outer spaces do not count.
import { NO_VEHICLE, numbered } from "../../solver/bookings/legs";
import { LIMITS } from "../../solver/limits";
import { isMeantAsNumber, isPlaceholder } from "../demand/near-numbers";
import { type Meaning, meaningOf } from "../demand/words";
import { keyOf, normalise, parseNumberText } from "../number-text";
import { problemWith } from "../problem";
import { Column } from "./column";
import { logErrors } from "./messages";

export function readTypeColumn(
  column: Column,
  rows: Int32Array,
): { types: Int32Array; headings: string[] } {
  const known = new Map<string, number>();
  const headings: string[] = [];
  const typeOf = column.classifier((name) => {
    const index = numbered(known, keyOf(name));
    if (index >= LIMITS.types) throw problemWith(column.argument, logErrors.tooManyTypes);
    headings[index] ??= headingFor(name);
    return index;
  });
  return { types: rows.map(typeOf), headings };
}

/** `NULL` and the like are blanks: to join all such trips into one vehicle would lose demand. */
export function readVehicleColumn(
  column: Column,
  rows: Int32Array,
  blanksAreZeros = false,
): Int32Array {
  const known = new Map<string, number>();
  const isBlank = (name: string): boolean =>
    keyOf(name) === "" || isPlaceholder(name) || (blanksAreZeros && name === "0");
  return rows.map(
    column.classifier((name) => (isBlank(name) ? NO_VEHICLE : numbered(known, keyOf(name)))),
  );
}

/** The meanings under which the reader of demand never leaves a column out. */
const SAFE: readonly Meaning[] = [
  "name",
  "vehicles",
  "scenario",
  "measure",
  "hint",
  "month",
  "point",
];

/** A heading under which the result reads as demand. */
export function headingFor(name: string): string {
  const text = normalise(name);
  if (text === "") return "Type (blank)";
  const isSafe =
    !parseNumberText(text, {}) &&
    !isMeantAsNumber(text) &&
    /\p{L}/u.test(text) &&
    SAFE.includes(meaningOf(text));
  return isSafe ? name : `Type ${name}`;
}
