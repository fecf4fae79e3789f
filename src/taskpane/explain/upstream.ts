import type { Problem } from "../../cells/problem";
import { toProblem } from "../../functions/runtime/evaluate";
import { findCalls, fleetName, type FleetCall } from "../formula/calls";
import { resolveCall, type Sources } from "../formula/resolve";
import type { Area, CellAddress, Workbook } from "../workbook/workbook";
import { analyseLog, type LogAnalysis } from "../subjects/log/analysis";

/** The FLEET.DEMAND call that a formula takes its demand from. */
export interface Upstream {
  readonly sources: Sources;
  /** One or the other. */
  readonly analysis?: LogAnalysis;
  readonly problem?: Problem;
}

/** Finds it nested in the call, or spilling into `area`. Undefined if there is none that can be read. */
export async function findUpstream(
  call: FleetCall,
  cell: CellAddress,
  area: Area | undefined,
  workbook: Workbook,
): Promise<Upstream | undefined> {
  const [node] = call.args;
  let source: Parameters<typeof resolveCall>[0] | undefined;
  let home = cell;
  if (node?.type === "CallExpression" && fleetName(node) === "DEMAND") {
    source = { ...call, name: "DEMAND", args: node.arguments };
  } else if (area) {
    const corner = await workbook.cell({ sheet: area.sheet, row: area.row, column: area.column });
    source = findCalls(corner.formula).find(({ name }) => name === "DEMAND");
    home = corner.anchor;
  }
  if (!source) return undefined;
  const { args, sources, computed } = await resolveCall(source, home, workbook);
  if (computed.length > 0) return undefined;
  try {
    return { sources, analysis: analyseLog(args) };
  } catch (error) {
    return { sources, problem: toProblem(error) };
  }
}
