import { Refusal } from "../refusal";
import { optimumNear } from "../search/optimum";
import { type Decision, excess } from "./decision";
import type { Steps } from "./pace";
import { modelOf, type Scaling, yearsOf } from "./problem";
import { withinLimits } from "./shared-limits";
import { TypeModel } from "./type-model";

export const SHIFTS = [-0.2, -0.1, 0.1, 0.2] as const;
const CHANGES = ["demand", "hire", "owning"] as const;

export interface Outcome {
  readonly own: number;
  readonly costPerYear: number;
  /** What the recommended fleet would then cost a year above the best. */
  readonly costOfNotChanging: number;
}

export interface WhatIf {
  readonly change: (typeof CHANGES)[number];
  /** A share, such as -0.2. */
  readonly by: number;
  /** A refusal, where this case alone has no answer that can be proved. */
  readonly outcome: Outcome | Refusal;
}

/** Demand, hire rates and owning costs, each moved by itself. */
export function* whatIfs(decision: Decision): Steps<WhatIf[]> {
  const cases: WhatIf[] = [];
  for (const change of CHANGES) {
    for (const by of SHIFTS) {
      try {
        cases.push({ change, by, outcome: yield* outcomeOf(decision, { [change]: 1 + by }) });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        cases.push({ change, by, outcome: error });
      }
    }
  }
  return cases;
}

function* outcomeOf({ problem, types, pace }: Decision, scaling: Scaling): Steps<Outcome> {
  const [models, wanted]: [TypeModel[], number[]] = [[], []];
  for (const [k, { model: like, search }] of types.entries()) {
    const model = yield* pace.run(() =>
      modelOf(problem.types[k], yearsOf(problem), pace, scaling, like),
    );
    const guess = Math.round(search.size * (scaling.demand ?? 1));
    models.push(model);
    wanted.push(yield* pace.run(() => optimumNear(model, search.limit, guess)));
  }
  const { sizes } = yield* withinLimits(problem, models, wanted, pace);
  const costOf = (sizeOf: (k: number) => number): number =>
    models.reduce((sum, model, k) => sum + model.at(sizeOf(k)), 0);
  const costPerYear = yield* pace.run(() => costOf((k) => sizes[k]));
  const unchanged = yield* pace.run(() => costOf((k) => types[k].figures.own));
  return {
    own: sizes.reduce((a, b) => a + b),
    costPerYear,
    costOfNotChanging: Math.max(excess(unchanged, costPerYear), 0),
  };
}
