import { readerFor, readPerPeriod, readSingle } from "../cells/arguments";
import { readChoice } from "../cells/choices";
import { readDemand, type Series } from "../cells/demand/series";
import type { Arguments, FleetInputs } from "../cells/inputs";
import { errors } from "../cells/messages";
import { type Position, positionAt } from "../cells/range";
import { readRateCard } from "../cells/rate-card";
import { Notebook } from "../cells/reader";
import type { Table } from "../cells/tables";
import { ContractModel } from "../solver/contracts/contract-model";
import {
  type HiringPlan,
  type HiringProblem,
  priceFrom,
  stillNeeded,
} from "../solver/contracts/problem";
import { LIMITS } from "../solver/limits";
import { fleetLimit, optimum } from "../solver/search/optimum";
import { CF, CV, type Definition, optional, required } from "./runtime/definition";

export const CONTRACTS: Definition = {
  parameters: [
    required("demand"),
    CF,
    CV,
    required("lengths"),
    required("prices"),
    optional("pmax"),
    optional("committed"),
    optional("overrun"),
  ],
  calculate(args) {
    const { model, limit } = readContracts(args, new Notebook());
    return contractsTable(model.problem, model.plan(optimum(model, limit)));
  },
};

/** The notebook is always needed, because only then are the periods' dates read. */
export function readContracts(
  args: Arguments,
  notebook: Notebook,
): FleetInputs<ContractModel> & { series: Series } {
  const [cf, cv, pmax] = (["cf", "cv", "pmax"] as const).map((name) =>
    readSingle(name, args[name], notebook),
  );
  const card = readRateCard(args);
  const prorate = readChoice("overrun", args.overrun) === "prorate";
  const series = readDemand(args.demand, notebook);
  const [fault, position] = faultInSeries(series) ?? [];
  if (fault) throw readerFor("demand", args.demand).problem(fault, position);
  const needed = stillNeeded(
    series.values,
    readPerPeriod("committed", args.committed, series.layout, notebook),
  );
  return {
    model: new ContractModel({ needed, cf, cv, card, prorate }),
    limit: fleetLimit(pmax),
    series,
  };
}

/** A contract spans neighbouring periods, so here their order matters, and none may be missing. */
function faultInSeries({ values, layout }: Series): [message: string, at?: Position] | undefined {
  if (layout.height > 1 && layout.width > 1) return [errors.notOneSeries];
  if (layout.firstGap) return [errors.gapInSeries, layout.firstGap];
  if (layout.calendar?.goesBack) return [errors.notInTimeOrder];
  if (values.length > LIMITS.contractPeriods)
    return [errors.tooManyPeriods(values.length, LIMITS.contractPeriods)];
  const cell = layout.cells.findIndex((value) => value > LIMITS.contractDemand);
  if (cell < 0) return undefined;
  const position = positionAt(cell, layout.columns);
  return [errors.tooLarge(layout.cells[cell], LIMITS.contractDemand), position];
}

export function contractsTable(problem: HiringProblem, { size, inUse, hires }: HiringPlan): Table {
  const periods = inUse.length;
  const owning =
    periods * problem.cf * size + problem.cv * inUse.reduce((sum, count) => sum + count, 0);
  const costs = hires.map(
    ({ start, contract, vehicles }) => vehicles * priceFrom(problem, start, contract),
  );
  return [
    ["Action", "Start", "Periods", "Vehicles", "Cost"],
    ["Own", 1, periods, size, owning],
    ...hires.map(({ start, contract, vehicles }, i) => [
      "Hire",
      start + 1,
      contract.length,
      vehicles,
      costs[i],
    ]),
    ["Total", "", "", "", costs.reduce((sum, cost) => sum + cost, owning)],
  ];
}
