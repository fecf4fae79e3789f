// Callers in plain JavaScript can pass anything, so every entry point checks what it is given.
import { type Period, PERIODS } from "../bookings/periods";
import { snapToWhole } from "../exact/decimal";
import { LIMITS } from "../limits";
import { fleetLimit } from "../search/optimum";
import type { Problem } from "./problem";

/** Thrown for an input outside its limits. */
export class FleetInputError<Argument extends string = keyof Problem> extends Error {
  override readonly name = "FleetInputError";

  constructor(
    /** The input at fault. */
    readonly argument: Argument,
    message: string,
  ) {
    super(message);
  }
}

export function checked(value: unknown, most: number, argument: string, index?: number): number {
  if (typeof value === "number" && value >= 0 && value <= most) return value;
  const name = index === undefined ? argument : `${argument}[${index}]`;
  const range = most === Infinity ? "of 0 or more" : `from 0 to ${most}`;
  const found =
    typeof value === "number" || value == null ? String(value) : `of type ${typeof value}`;
  throw new FleetInputError(argument, `${name} must be a number ${range}, but is ${found}`);
}

export function checkedList<Item>(
  list: ArrayLike<Item> | undefined,
  most: number,
  argument: string,
  items = "items",
): ArrayLike<Item> {
  const length = typeof list === "object" ? list?.length : undefined;
  if (list && length && length >= 1 && length <= most) return list;
  throw new FleetInputError(argument, `${argument} must be an array of 1 to ${most} ${items}`);
}

export function checkedDemand(
  demand: ArrayLike<unknown> | undefined,
  mostPeriods: number = LIMITS.periods,
  most: number = LIMITS.vehicles,
): Float64Array {
  return checkedNumbers(checkedList(demand, mostPeriods, "demand", "numbers"), most, "demand");
}

function checkedNumbers(list: ArrayLike<unknown>, most: number, argument: string): Float64Array {
  const values = new Float64Array(list.length);
  for (let t = 0; t < values.length; t++) values[t] = checked(list[t], most, argument, t);
  return values;
}

/** One value, or one for each period. */
export function checkedPerPeriod(
  value: unknown,
  periods: number,
  most: number,
  argument: string,
): number | Float64Array {
  if (typeof value !== "object" || value === null) return checked(value, most, argument);
  const list = value as ArrayLike<unknown>;
  if (list.length === periods) return checkedNumbers(list, most, argument);
  throw new FleetInputError(
    argument,
    `${argument} must be a number, or an array as long as demand`,
  );
}

export function checkedLimit(pmax: unknown): number {
  return fleetLimit(snapToWhole(checked(pmax ?? Infinity, Infinity, "pmax")));
}

export function checkedPeriod(period: unknown): Period {
  const found = PERIODS.find((one) => one === period);
  if (!found) throw new FleetInputError("period", `period must be one of ${PERIODS.join(", ")}`);
  return found;
}
