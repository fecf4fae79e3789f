// The package's public surface. Programs depend on it, so it only ever grows.
export { FleetInputError, solve } from "./solve";
export type { Problem, Solution, SolveOptions } from "./solve";
export type { Candidate, Iteration, SearchLog } from "./search-log";
