import type { Mark } from "../../cells/number-text";
import { Notebook } from "../../cells/reader";
import { readContracts } from "../../functions/contracts";
import { toProblem } from "../../functions/runtime/evaluate";
import { currencyIn, type Currency } from "../workbook/number-formats";
import {
  type Amounts,
  type CostStyle,
  fieldsFor,
  type Offer,
  offersOf,
  type ReadCosts,
  readCosts,
  SHARED_FIELDS,
  type Typed,
  type Year,
} from "./costs";
import type { PreviewedDemand } from "./data/preview";

/** The first step's outcome. */
export interface Data {
  readonly demand: PreviewedDemand;
  readonly year: Year;
  readonly turnaround: number;
  readonly skip: boolean;
}

/** All that a new sheet is made from. */
export interface Model extends Data {
  readonly kind: "OPTIMUM" | "PLAN" | "MIX" | "CONTRACTS";
  readonly hasTypes: boolean;
  readonly style: CostStyle;
  /** For each type. */
  readonly costs: readonly Amounts[];
  readonly offers: readonly Offer[];
  /** The one that was typed with an amount. */
  readonly currency: Currency | undefined;
}

export interface CheckedModel {
  readonly model: Model;
  /** For each type. */
  readonly problems: readonly ReadCosts["problems"][];
  /** Why these inputs cannot go together. */
  readonly conflict: string | undefined;
}

/** A later type takes the first one's amount where its own is blank, apart from today's fleet. */
export function checkModel(
  data: Data,
  style: CostStyle,
  typed: readonly Typed[],
  mark: Mark,
): CheckedModel {
  const hasTypes = data.demand.types.length > 1;
  const fields = Object.values(fieldsFor(style, hasTypes)).flat();
  const read = data.demand.types.map((_, k) => {
    const own = Object.entries(typed[k] ?? {}).filter(
      ([field, text]) => text.trim() && !SHARED_FIELDS.some((one) => one === field),
    );
    return readCosts(
      { ...typed[0], ...(k > 0 && { current: "" }), ...Object.fromEntries(own) },
      fields,
      mark,
    );
  });
  const costs = read.map(({ amounts }) => amounts);
  const offers = offersOf(costs[0], style, data.year);
  const isPlan = costs[0].current !== undefined || costs[0].downtime !== undefined;
  const kind = hasTypes
    ? "MIX"
    : offers.some(({ isContract }) => isContract)
      ? "CONTRACTS"
      : isPlan
        ? "PLAN"
        : "OPTIMUM";
  const currency = fields
    .map((field) => currencyIn((typed[0]?.[field] ?? "").replace(/\d/g, "0")))
    .find(Boolean);
  const model: Model = { ...data, kind, hasTypes, style, costs, offers, currency };
  return { model, problems: read.map(({ problems }) => problems), conflict: conflictIn(model) };
}

function conflictIn({ kind, costs: [amounts], offers, year, demand }: Model): string | undefined {
  if (kind === "MIX") {
    if (amounts.cap !== undefined && amounts.budget !== undefined)
      return "Several types can share a cap or a budget, but not both. Clear one.";
    const long = offers.find(({ isContract }) => isContract);
    return (
      long &&
      `Several types need a hire rate per ${year.period} or less, not per ${long.unit}. Change the rate, or set up one type at a time.`
    );
  }
  if (kind !== "CONTRACTS") return undefined;
  if (amounts.downtime)
    return `Downtime cannot be combined with hires longer than one ${year.period}. Clear one or the other.`;
  try {
    readContracts({ demand: demand.cells, cf: 0, cv: 0, lengths: 1, prices: 0 }, new Notebook());
    return undefined;
  } catch (error) {
    return `Hires longer than one ${year.period} cannot be planned on this data, so give one rate per ${year.period}. The cause is in ${toProblem(error).message}`;
  }
}
