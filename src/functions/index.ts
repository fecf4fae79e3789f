import { BREAKDOWN } from "./breakdown";
import { CHECK } from "./check";
import { CONTRACTS } from "./contracts";
import { COST } from "./cost";
import { DECIDE } from "./decide";
import { DEMAND } from "./demand";
import { FIXEDCOST } from "./fixed-cost";
import { ITERATIONS } from "./iterations";
import { MARGINAL } from "./marginal";
import { MIX } from "./mix";
import { OPTIMUM } from "./optimum";
import { PLAN } from "./plan";
import { READ } from "./read";
import { SCHEDULE } from "./schedule";
import { SENSITIVITY } from "./sensitivity";

/** Every worksheet function, by the id that saved workbooks hold. */
export const FUNCTIONS = {
  OPTIMUM,
  COST,
  MARGINAL,
  ITERATIONS,
  BREAKDOWN,
  SCHEDULE,
  SENSITIVITY,
  FIXEDCOST,
  PLAN,
  MIX,
  CHECK,
  DEMAND,
  CONTRACTS,
  READ,
  DECIDE,
};

export type FunctionName = keyof typeof FUNCTIONS;
