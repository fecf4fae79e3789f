import type { Arguments } from "../cells/inputs";
import { Problem } from "../cells/problem";
import { sharedCallRecord } from "./call-record";
import { evaluate, type FunctionName } from "./formulas";

const record = sharedCallRecord();

/** Answers one call from Excel. */
export function respond(
  name: FunctionName,
  args: Arguments,
  invocation: CustomFunctions.Invocation | undefined,
): unknown[][] {
  if (invocation?.address) record.add(invocation.address, name, args);
  const result: unknown[][] = evaluate(name, args);
  const first = result[0][0];
  if (first instanceof Problem && result.length === 1 && result[0].length === 1)
    throw toExcel(first);
  for (const row of result) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (cell instanceof Problem) row[column] = toExcel(cell);
    }
  }
  return result;
}

function toExcel({ code, message }: Problem): CustomFunctions.Error {
  // Only these two errors may carry a message.
  const carriesMessage = code === "#VALUE!" || code === "#N/A";
  return new CustomFunctions.Error(
    code as CustomFunctions.ErrorCode,
    carriesMessage ? message : undefined,
  );
}
