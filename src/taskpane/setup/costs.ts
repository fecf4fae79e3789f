// Costs as people know them, and what they come to for one period.
import { type Mark, normalise, parseNumberText, valueWith } from "../../cells/number-text";
import type { Period } from "../../solver/bookings/periods";
import { LIMITS } from "../../solver/limits";
import { capitalCharge } from "../../solver/purchase/fixed-cost";
import { PER_YEAR } from "./proposal";

export type Unit = keyof typeof PER_YEAR;

/** The choices that all vehicle types share. */
export interface CostStyle {
  readonly owning: "buy" | "lease" | "rates";
  readonly running: "mile" | "km" | "period";
  /** Whether a hired vehicle has the running cost too. */
  readonly hiredRun: boolean;
  readonly leaseUnit: Unit;
  readonly runningUnit: Unit;
  readonly hireUnit: Unit;
}

/** What is typed for each type. */
type TypeField =
  | "price"
  | "resale"
  | "life"
  | "interest"
  | "lease"
  | "yearly"
  | "distance"
  | "perDistance"
  | "running"
  | "hire"
  | "weekly"
  | "monthly"
  | "cf"
  | "cv"
  | "ch"
  | "current";
export const SHARED_FIELDS = ["downtime", "cap", "budget"] as const;
export type Field = TypeField | (typeof SHARED_FIELDS)[number];
export type Typed = Readonly<Partial<Record<Field, string>>>;
export type Amounts = Readonly<Partial<Record<Field, number>>>;

export const OPTIONAL_FIELDS: ReadonlySet<Field> = new Set([
  "weekly",
  "monthly",
  "current",
  "downtime",
  "cap",
  "budget",
]);
const REQUIRED: readonly Field[] = ["price", "life", "lease", "hire", "cf", "cv", "ch"];
const PERCENTAGES: readonly Field[] = ["interest", "downtime"];

/** Reads a number as typed. `mark`, the user's decimal mark, settles "6,000" and "16.438". */
export function readTyped(text: string, mark: Mark): number | string {
  const parsed = parseNumberText(normalise(text), { currency: true });
  if (!parsed) return "Enter a number, without words.";
  const value = valueWith(mark, parsed);
  if (value < 0) return "Enter 0 or more.";
  return value > LIMITS.rate ? "That is too large." : value;
}

/** The fields that apply, in the order shown. */
export function fieldsFor(
  { owning, running }: CostStyle,
  hasTypes: boolean,
): Record<"owning" | "running" | "hiring" | "optional", Field[]> {
  const isDirect = owning === "rates";
  return {
    owning: isDirect
      ? ["cf", "cv", "ch"]
      : owning === "buy"
        ? ["price", "resale", "life", "yearly", "interest"]
        : ["lease", "yearly"],
    running: isDirect ? [] : running === "period" ? ["running"] : ["distance", "perDistance"],
    hiring: isDirect ? [] : hasTypes ? ["hire"] : ["hire", "weekly", "monthly"],
    optional: [
      "current",
      ...(hasTypes ? [] : ["downtime" as const]),
      "cap",
      ...(owning === "buy" ? ["budget" as const] : []),
    ],
  };
}

export interface ReadCosts {
  readonly amounts: Amounts;
  readonly problems: Readonly<Partial<Record<Field, string>>>;
}

export function readCosts(typed: Typed, fields: readonly Field[], mark: Mark): ReadCosts {
  const amounts: Partial<Record<Field, number>> = {};
  const problems: Partial<Record<Field, string>> = {};
  for (const field of fields) {
    const isShare = PERCENTAGES.includes(field);
    const text = (typed[field] ?? "").replace(isShare ? /%\s*$/ : /^$/, "").trim();
    const value = text
      ? readTyped(text, mark)
      : REQUIRED.includes(field)
        ? "Enter a number."
        : undefined;
    if (typeof value === "string") problems[field] = value;
    else if (value !== undefined) amounts[field] = isShare ? value / 100 : value;
  }
  const {
    life,
    price = Infinity,
    resale = 0,
    downtime = 0,
    distance,
    perDistance,
    budget,
  } = amounts;
  if (life === 0) problems.life = "Enter more than 0.";
  if (resale > price) problems.resale = "This is more than the price.";
  if (downtime >= 1) problems.downtime = "Enter less than 100%.";
  if (budget !== undefined && price === 0) problems.price = "A budget needs a price above 0.";
  if (distance !== undefined && perDistance === undefined)
    problems.perDistance ??= "Enter what that distance costs.";
  if (perDistance !== undefined && distance === undefined)
    problems.distance ??= "Enter the distance.";
  return { amounts, problems };
}

/** How long the data's periods are, and how many of them make a year. */
export interface Year {
  readonly period: Period;
  readonly periods: number;
  /** The days on which vehicles work, for turning daily amounts into those of a longer period. */
  readonly days: number;
}

export function inAYear(unit: Unit, { period, periods, days }: Year): number {
  if (unit === period) return periods;
  return unit === "day" ? days : unit === "hour" ? 24 * days : PER_YEAR[unit];
}

/** A price for hiring one vehicle for one `unit`. */
export interface Offer {
  readonly field: "hire" | "weekly" | "monthly";
  readonly unit: Unit;
  /** Whether it runs over several periods, and so is a contract. */
  readonly isContract: boolean;
}

export function offersOf(amounts: Amounts, { hireUnit }: CostStyle, { period }: Year): Offer[] {
  const units = { hire: hireUnit, weekly: "week", monthly: "month" } as const;
  return (["hire", "weekly", "monthly"] as const)
    .filter((field) => amounts[field] !== undefined)
    .map((field) => ({
      field,
      unit: units[field],
      isContract: PER_YEAR[units[field]] < PER_YEAR[period],
    }));
}

/** For the form's running summary. The sheet works the same out with formulas. */
export function ratesOf(
  amounts: Amounts,
  style: CostStyle,
  year: Year,
): { owning: number; running: number } {
  const {
    price = 0,
    resale = 0,
    life = 1,
    interest = 0,
    lease = 0,
    yearly = 0,
    distance = 0,
    perDistance = 0,
  } = amounts;
  const { running = distance * perDistance } = amounts;
  const vehicle =
    style.owning === "buy"
      ? capitalCharge(price, resale, life, interest)
      : lease * inAYear(style.leaseUnit, year);
  return {
    owning: (vehicle + yearly) / year.periods,
    running: (running * inAYear(style.runningUnit, year)) / year.periods,
  };
}
