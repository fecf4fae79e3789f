import type { Arguments } from "../cells/inputs";
import { Problem } from "../cells/problem";
import { isSingle } from "../cells/range";
import { sharedCallRecord } from "./call-record";
import { evaluate, type FunctionName } from "./formulas";

const record = sharedCallRecord();

/** Answers one call from Excel. */
export function respond(
  name: FunctionName,
  args: Arguments,
  invocation: CustomFunctions.Invocation | undefined,
): unknown[][] {
  const result: unknown[][] = evaluate(name, args);
  const first = result[0][0];
  const failure = first instanceof Problem && isSingle(result) ? first : undefined;
  if (invocation?.address) record.add(invocation.address, name, args, failure?.message);
  if (failure) throw toExcel(failure);
  // One bad element can spoil a whole row of cases, and Office's errors are slow to make.
  let made: Map<Problem, CustomFunctions.Error> | undefined;
  for (const row of result) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (!(cell instanceof Problem)) continue;
      const error = (made ??= new Map<Problem, CustomFunctions.Error>()).get(cell) ?? toExcel(cell);
      made.set(cell, error);
      row[column] = error;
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
