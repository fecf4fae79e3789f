import { useEffect, useState } from "preact/hooks";
import { type Mark, normalise, parseNumberText, valueWith } from "../../cells/number-text";
import { asTyped } from "../../solver/exact/decimal";
import type { Workbook } from "../workbook/workbook";

/** Reads a number as typed. `mark`, the user's decimal mark, settles "6,000" and "16.438". */
export function readTyped(text: string, mark: Mark): number | undefined {
  const parsed = parseNumberText(normalise(text), { currency: true });
  return parsed && valueWith(mark, parsed);
}

export function asTypedText(value: number, mark: Mark): string {
  return String(asTyped(value)).replace(".", mark);
}

/** The spreadsheet's own, or else the browser's. A hidden pane asks nothing of the workbook. */
export function useDecimalMark(workbook: Workbook, isShown: boolean): Mark {
  const [mark, setMark] = useState((0.5).toLocaleString()[1]);
  useEffect(
    () => void (isShown && workbook.decimalMark?.().then(setMark, () => undefined)),
    [workbook, isShown],
  );
  return mark === "," ? "," : ".";
}
