// Costs as people know them, and the rates for one period that they come to.
import type { Period } from "../bookings/periods";
import { type Contract, rateCard } from "../contracts/problem";
import { asTyped } from "../exact/decimal";
import { capitalCharge } from "../purchase/fixed-cost";

export const UNITS = ["hour", "day", "week", "month", "year"] as const;
export type Unit = (typeof UNITS)[number];

/** By the calendar. */
export const PER_YEAR: Readonly<Record<Unit, number>> = {
  hour: 8760,
  day: 365,
  week: 365 / 7,
  month: 12,
  year: 1,
};
/** With a leap day, a 53rd week, or months of four weeks. */
export const MOST_PER_YEAR: Readonly<Record<Period, number>> = {
  hour: 8784,
  day: 366,
  week: 53,
  month: 13,
};

/** An amount for each length of time that is given, such as `{ day: 95, week: 430 }`. */
export type PerUnit = Readonly<Partial<Record<Unit, number>>>;

/** What is known of one vehicle of a type. Costs of one kind add up. */
export interface Costs {
  /** A purchase needs `yearsKept`. `interest` is a share, by the year. */
  readonly price?: number;
  readonly resale?: number;
  readonly yearsKept?: number;
  readonly interest?: number;
  /** Costs of owning. At least one of these or `price` is needed. */
  readonly owning?: PerUnit;
  readonly lease?: PerUnit;
  readonly insuranceAndTax?: PerUnit;
  /** Costs of a vehicle in use. */
  readonly running?: PerUnit;
  readonly miles?: PerUnit;
  readonly costPerMile?: number;
  readonly km?: PerUnit;
  readonly costPerKm?: number;
  /** Default: true. */
  readonly hiredPayRunning?: boolean;
  /** A price above 0 for each length on offer. At least one is needed. */
  readonly hire?: PerUnit;
  /** Working time. Needed only by a conversion that uses it, and never assumed. */
  readonly hoursPerDay?: number;
  readonly daysPerWeek?: number;
  /** Whole vehicles, for comparison and for cash. */
  readonly ownedToday?: number;
  /** The share of owned vehicles that are unfit to work, below 1. Default: 0. */
  readonly downtime?: number;
  /** Demand is multiplied by 1 + `growth`. Default: 0. */
  readonly growth?: number;
  /** Of this type. Default: no limit. */
  readonly mostToOwn?: number;
}

/** One cost: a field, and for an amount by time, its unit. */
export interface CostName {
  readonly field: keyof Costs;
  readonly unit?: Unit;
}

/** Why some costs cannot be turned into rates. Each caller words it in its own terms. */
export class CostFault extends Error {
  constructor(
    readonly reason: "needs" | "noOwning" | "noHire" | "belowNothing",
    readonly cost: CostName,
    /** What `cost` needs and lacks. */
    readonly lacking?: CostName,
  ) {
    super(reason);
  }
}

/** How long a period of demand is, and how many of those listed make a year. */
export interface Year {
  readonly period: Period;
  readonly periods: number;
}

export interface TypeRates {
  readonly cf: number;
  readonly cv: number;
  /** Each length of hire, shortest first, without running. */
  readonly card: readonly Contract[];
  readonly hiredPayRunning: boolean;
}

export function hasContracts({ card }: TypeRates): boolean {
  return card[card.length - 1].length > 1;
}

/** The paper's `ch`, where a vehicle can be hired for one period. */
export function hireRate({ card: [shortest], cv, hiredPayRunning }: TypeRates): number | undefined {
  return shortest.length === 1 ? asTyped(shortest.price + (hiredPayRunning ? cv : 0)) : undefined;
}

export function amountsOf(perUnit: PerUnit = {}): [unit: Unit, amount: number][] {
  return UNITS.flatMap((unit): [Unit, number][] =>
    perUnit[unit] === undefined ? [] : [[unit, perUnit[unit]]],
  );
}

/** Throws a `CostFault`. */
export function ratesFor(costs: Costs, year: Year): TypeRates {
  return {
    cf: asTyped(owningRate(costs, year)),
    cv: asTyped(runningRate(costs, year.period)),
    card: hireCard(costs, year),
    hiredPayRunning: costs.hiredPayRunning ?? true,
  };
}

/** Owning follows the calendar: a year's amount is spread over the periods listed in one. */
function owningRate(costs: Costs, { period, periods }: Year): number {
  const { price, resale = 0, yearsKept, interest = 0 } = costs;
  const instead = [costs.owning, costs.lease].flatMap(amountsOf);
  const amounts = [...instead, ...amountsOf(costs.insuranceAndTax)];
  if (price !== undefined) {
    if (yearsKept === undefined)
      throw new CostFault("needs", { field: "price" }, { field: "yearsKept" });
    const charge = capitalCharge(price, resale, yearsKept, interest);
    if (resale > price || charge < 0)
      throw new CostFault("belowNothing", { field: resale > price ? "resale" : "interest" });
    amounts.push(["year", charge]);
  } else if (instead.length === 0) {
    // A price that was cleared must not leave insurance as the whole cost.
    const field = (["resale", "yearsKept", "interest"] as const).find(
      (one) => costs[one] !== undefined,
    );
    if (field) throw new CostFault("needs", { field }, { field: "price" });
    if (amounts.length === 0) throw new CostFault("noOwning", { field: "price" });
  }
  return amounts.reduce(
    (sum, [unit, amount]) => sum + (unit === period ? amount : (amount * PER_YEAR[unit]) / periods),
    0,
  );
}

function runningRate(costs: Costs, period: Period): number {
  const perPeriod = (field: "running" | "miles" | "km"): number =>
    amountsOf(costs[field]).reduce(
      (sum, [unit, amount]) => sum + byWorkingTime(amount, { field, unit }, period, costs),
      0,
    );
  let rate = perPeriod("running");
  for (const [distance, field] of [
    ["miles", "costPerMile"],
    ["km", "costPerKm"],
  ] as const) {
    const [[unit] = [], each] = [amountsOf(costs[distance])[0], costs[field]];
    if (unit && each === undefined)
      throw new CostFault("needs", { field: distance, unit }, { field });
    if (!unit && each !== undefined)
      throw new CostFault("needs", { field }, { field: distance, unit: period });
    rate += perPeriod(distance) * (each ?? 0);
  }
  return rate;
}

function hireCard(costs: Costs, { period, periods }: Year): Contract[] {
  const offers = amountsOf(costs.hire).map(([unit, price]) => {
    const cost = { field: "hire", unit } as const;
    if (PER_YEAR[unit] >= PER_YEAR[period])
      return { length: 1, price: asTyped(byWorkingTime(price, cost, period, costs)) };
    const length = periods / PER_YEAR[unit];
    const isWorkingDay = unit === "day" && Math.round(length) < 24;
    return {
      length: Math.max(
        Math.round(isWorkingDay ? workingTime("hoursPerDay", cost, costs) : length),
        1,
      ),
      price,
    };
  });
  if (offers.length === 0) throw new CostFault("noHire", { field: "hire", unit: period });
  return rateCard(offers);
}

/** How many of each unit make the next, in working time. */
const STEPS = ["hoursPerDay", "daysPerWeek", 365 / 84, 12] as const;

function byWorkingTime(
  amount: number,
  cost: Required<CostName>,
  period: Period,
  costs: Costs,
): number {
  const [from, to] = [UNITS.indexOf(cost.unit), UNITS.indexOf(period)];
  const ratio = STEPS.slice(Math.min(from, to), Math.max(from, to)).reduce<number>(
    (product, step) => product * (typeof step === "number" ? step : workingTime(step, cost, costs)),
    1,
  );
  return from < to ? amount * ratio : amount / ratio;
}

function workingTime(field: "hoursPerDay" | "daysPerWeek", cost: CostName, costs: Costs): number {
  const value = costs[field];
  if (value === undefined) throw new CostFault("needs", cost, { field });
  return value;
}
