import type { Arguments } from "../../../cells/inputs";
import { Notebook } from "../../../cells/reader";
import { readContracts } from "../../../functions/contracts";
import { ContractModel } from "../../../solver/contracts/contract-model";
import { bookedOn, type Contract, type HiringPlan } from "../../../solver/contracts/problem";
import { optimum, tracedOptimum } from "../../../solver/search/optimum";
import { analyseSize, type SizeAnalysis, summarise } from "../../analysis/analysis";

export interface ContractsAnalysis extends SizeAnalysis {
  readonly model: ContractModel;
  readonly demand: Float64Array;
  readonly hiring: HiringPlan;
  /** The hires on each contract, shortest first. */
  readonly booked: readonly { readonly contract: Contract; readonly vehicles: number }[];
  /** The best that the shortest contract could do, where there are others. */
  readonly shortestAlone: { readonly size: number; readonly cost: number } | undefined;
}

export function analyseContracts(args: Arguments): ContractsAnalysis {
  const notebook = new Notebook();
  const { model, limit, series } = readContracts(args, notebook);
  const search = tracedOptimum(model, limit);
  // Straight after the search, as in the cell, so that of equally cheap plans this is the same one.
  const hiring = model.plan(search.size);
  model.liftAllowance();

  const { card } = model.problem;
  const booked = bookedOn(model.problem, hiring);
  const shortest = new ContractModel({ ...model.problem, card: card.slice(0, 1) });
  const size = card.length > 1 ? optimum(shortest, limit) : undefined;
  return {
    ...analyseSize(model, limit, search, summarise(series.layout, notebook)),
    model,
    demand: series.values,
    hiring,
    booked,
    shortestAlone: size === undefined ? undefined : { size, cost: shortest.at(size) },
  };
}
