import type { FunctionName } from "../../functions/index";
import type { Explainer } from "../subjects/account";
import { explainContracts } from "../subjects/contracts/view";
import { explainDecision } from "../subjects/decision/view";
import { explainFleet, explainPlan, explainSize } from "../subjects/fleet/view";
import { explainDemand, explainRead } from "../subjects/log/view";
import { explainMix } from "../subjects/mix/view";
import { explainFixedCost } from "../subjects/purchase/view";
import { explainCheck } from "../subjects/series/check";
import { explainSchedule } from "../subjects/series/schedule";

export const EXPLAINERS: Readonly<Record<FunctionName, Explainer>> = {
  OPTIMUM: explainFleet,
  COST: explainSize,
  MARGINAL: explainSize,
  ITERATIONS: explainFleet,
  BREAKDOWN: explainSize,
  SCHEDULE: explainSchedule,
  SENSITIVITY: explainFleet,
  FIXEDCOST: explainFixedCost,
  PLAN: explainPlan,
  MIX: explainMix,
  CHECK: explainCheck,
  DEMAND: explainDemand,
  CONTRACTS: explainContracts,
  READ: explainRead,
  DECIDE: explainDecision,
};
