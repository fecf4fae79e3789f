import type { Problem } from "../../cells/problem";
import type { FunctionName } from "../../functions/index";
import { findCalls } from "../formula/calls";
import {
  type InnerCall,
  resolveCall,
  type ResolvedCall,
  type Sources,
  workOut,
} from "../formula/resolve";
import { analyseLog, type LogAnalysis } from "../subjects/log/analysis";
import type { Area, Workbook } from "../workbook/workbook";

/** The FLEET.DEMAND or FLEET.READ call that a formula takes its demand from. */
export interface Upstream {
  readonly sources: Sources;
  /** One or the other. */
  readonly analysis?: LogAnalysis;
  readonly problem?: Problem;
}

const COUNTERS: ReadonlySet<FunctionName> = new Set(["DEMAND", "READ"]);

/** Finds it nested in the call, or spilling into its demand. Undefined if there is none that can be read. */
export async function findUpstream(
  { inner, sources }: ResolvedCall,
  workbook: Workbook,
): Promise<Upstream | undefined> {
  const call = inner ?? (sources.demand && (await spillingInto(sources.demand, workbook)));
  if (!call || !COUNTERS.has(call.name)) return undefined;
  const { counted } = call.memo;
  return counted
    ? { sources: call.sources, analysis: analyseLog(counted) }
    : { sources: call.sources, problem: call.result[0][0] as Problem };
}

async function spillingInto(
  { sheet, row, column }: Area,
  workbook: Workbook,
): Promise<InnerCall | undefined> {
  const corner = await workbook.cell({ sheet, row, column });
  const call = findCalls(corner.formula).find(({ name }) => COUNTERS.has(name));
  const resolved = call && (await resolveCall(call, corner.anchor, workbook));
  return call && resolved?.computed.length === 0 ? workOut(call.name, resolved) : undefined;
}
