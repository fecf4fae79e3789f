import type { Arguments } from "../../cells/inputs";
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
  readonly args: Arguments;
  /** One or the other. */
  readonly analysis?: LogAnalysis;
  readonly problem?: Problem;
}

const COUNTERS: ReadonlySet<FunctionName> = new Set(["DEMAND", "READ"]);

/** Finds it nested in the call, or spilling into its demand. Undefined if there is none that can be read. */
export async function findUpstream(
  { inner, sources: { demand } }: ResolvedCall,
  workbook: Workbook,
): Promise<Upstream | undefined> {
  const call = inner ?? (demand && (await spillingInto(demand, workbook)));
  if (!call || !COUNTERS.has(call.name)) return undefined;
  const {
    sources,
    args,
    memo: { counted },
  } = call;
  return counted
    ? { sources, args, analysis: analyseLog(counted) }
    : { sources, args, problem: call.result[0][0] as Problem };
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
