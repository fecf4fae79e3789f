import { asTyped } from "../exact/decimal";
import { shareLimit } from "../mix/mix";
import { Refusal } from "../refusal";
import { fleetLimit } from "../search/optimum";
import type { Costs } from "./costs";
import { Pace, type Steps } from "./pace";
import type { DecisionProblem } from "./problem";
import { TypeModel } from "./type-model";

export type SharedLimit = "cap" | "budget";

/** The most that one type may own. A single type has the shared limits to itself. */
export function ownLimit({ types, cap, budget }: DecisionProblem, k: number): number {
  const { mostToOwn = Infinity, ownedToday = 0, price } = types[k].costs;
  if (types.length > 1) return fleetLimit(mostToOwn);
  const affordable =
    price && budget < Infinity ? ownedToday + Math.floor(asTyped(budget / price)) : Infinity;
  return fleetLimit(Math.min(mostToOwn, cap, affordable));
}

/** Undefined for a type that has no price. Sales are not set against it. */
export function cashFor({ price, ownedToday = 0 }: Costs, size: number): number | undefined {
  return price === undefined ? undefined : asTyped(price * Math.max(size - ownedToday, 0));
}

/**
 * Cuts the sizes that the types would have alone to fit the cap and the budget. The best fleet under
 * one limit is the best under both if it meets the other; failing that, there is no proof.
 */
export function* withinLimits(
  { types, cap, budget }: DecisionProblem,
  models: readonly TypeModel[],
  wanted: readonly number[],
  pace: Pace,
): Steps<{ sizes: readonly number[]; binding?: SharedLimit }> {
  const sum = (values: readonly number[]): number => asTyped(values.reduce((a, b) => a + b));
  const meets = (sizes: readonly number[]): Record<SharedLimit, boolean> => ({
    cap: sum(sizes) <= cap,
    budget: sum(sizes.map((size, k) => cashFor(types[k].costs, size) ?? 0)) <= budget,
  });
  const broken = (["cap", "budget"] as const).filter((limit) => !meets(wanted)[limit]);
  if (broken.length === 0) return { sizes: wanted };
  for (const binding of broken) {
    const wants = types.map(({ costs: { price = 0, ownedToday } }, k) => ({
      model: models[k],
      count: wanted[k],
      ...(binding === "cap" ? { usage: 1 } : { usage: price, free: ownedToday }),
    }));
    const sizes = yield* pace.run(() => shareLimit(wants, binding === "cap" ? cap : budget));
    if (meets(sizes)[binding === "cap" ? "budget" : "cap"]) return { sizes, binding };
  }
  throw new Refusal("capAndBudget");
}
