import { ContractModel } from "../contracts/contract-model";
import { type Contract, priceFrom, rateCard, stillNeeded } from "../contracts/problem";
import { LIMITS } from "../limits";
import { tracedOptimum } from "../search/optimum";
import {
  checked,
  checkedDemand,
  checkedLimit,
  checkedList,
  checkedPerPeriod,
  FleetInputError,
} from "./checks";
import type { PerPeriodInput } from "./plan";
import type { Problem } from "./problem";
import type { Solution } from "./solve";

export interface ContractsProblem extends Omit<Problem, "ch"> {
  /** The rate card: up to 12 lengths in whole periods, each with the price of the whole contract. */
  readonly contracts: readonly Contract[];
  /** Whole vehicles already on hire and paid for. Default: 0. */
  readonly committed?: PerPeriodInput;
  /** How a contract that runs past the last period is paid. Default: "full". */
  readonly overrun?: "full" | "prorate";
}

export interface ContractsSolution extends Required<Solution> {
  /** By start, then length. `start` is an index into `demand`, and `cost` is for all the vehicles. */
  readonly hires: readonly {
    readonly start: number;
    readonly length: number;
    readonly vehicles: number;
    readonly cost: number;
  }[];
}

/** The cheapest fleet, and the contracts to book for the rest, as in FLEET.CONTRACTS. */
export function solveContracts(problem: ContractsProblem): ContractsSolution {
  const given: Partial<ContractsProblem> = { ...problem };
  const demand = checkedDemand(given.demand, LIMITS.contractPeriods, LIMITS.contractDemand);
  const contracts = Array.from(
    checkedList(given.contracts, LIMITS.contracts, "contracts"),
    (one, i) => ({
      length: checked(one?.length, LIMITS.contractLength, "contracts", i),
      price: checked(one?.price, LIMITS.rate, "contracts", i),
    }),
  );
  if (!contracts.every(({ length }) => Number.isInteger(length) && length > 0)) {
    throw new FleetInputError(
      "contracts",
      "a contract's length must be a whole number of 1 or more",
    );
  }
  const committed = checkedPerPeriod(
    given.committed ?? 0,
    demand.length,
    LIMITS.vehicles,
    "committed",
  );
  if (!(typeof committed === "number" ? [committed] : [...committed]).every(Number.isInteger)) {
    throw new FleetInputError("committed", "committed must be whole numbers");
  }
  const { overrun = "full" } = given;
  if (overrun !== "full" && overrun !== "prorate") {
    throw new FleetInputError("overrun", 'overrun must be "full" or "prorate"');
  }
  const model = new ContractModel({
    needed: stillNeeded(demand, committed),
    cf: checked(given.cf, LIMITS.rate, "cf"),
    cv: checked(given.cv, LIMITS.rate, "cv"),
    card: rateCard(contracts),
    prorate: overrun === "prorate",
  });
  const { size, log } = tracedOptimum(model, checkedLimit(given.pmax));
  const hires = model.plan(size).hires.map(({ start, contract, vehicles }) => ({
    start,
    length: contract.length,
    vehicles,
    cost: vehicles * priceFrom(model.problem, start, contract),
  }));
  return { fleetSize: size, cost: model.at(size), log, hires };
}
