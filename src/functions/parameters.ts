import type { Arguments } from "../cells/inputs";
import type { FunctionName } from "./formulas";

export type ParameterName = keyof Arguments;

/** Each function's arguments in order, by which the pane makes sense of a formula. */
export const PARAMETERS: Readonly<Record<FunctionName, readonly ParameterName[]>> = {
  OPTIMUM: ["demand", "cf", "cv", "ch", "pmax"],
  COST: ["demand", "p", "cf", "cv", "ch"],
  MARGINAL: ["demand", "p", "cf", "cv", "ch", "side"],
  ITERATIONS: ["demand", "cf", "cv", "ch", "pmax"],
  BREAKDOWN: ["demand", "p", "cf", "cv", "ch"],
  SCHEDULE: ["demand", "p"],
  SENSITIVITY: ["demand", "cf", "cv", "ch", "pmax"],
  FIXEDCOST: ["price", "salvage", "periods", "other", "interest"],
  PLAN: ["demand", "cf", "cv", "ch", "pmax", "current", "availability", "weights", "sd"],
  MIX: ["demand", "cf", "cv", "ch", "limit", "usage", "pmax"],
};
