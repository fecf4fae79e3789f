import { useEffect, useState } from "preact/hooks";
import type { Mark } from "../../cells/number-text";
import type { Workbook } from "../workbook/workbook";

/** The spreadsheet's own, or else the browser's. A hidden pane asks nothing of the workbook. */
export function useDecimalMark(workbook: Workbook, isShown: boolean): Mark {
  const [mark, setMark] = useState((0.5).toLocaleString()[1]);
  useEffect(
    () => void (isShown && workbook.decimalMark?.().then(setMark, () => undefined)),
    [workbook, isShown],
  );
  return mark === "," ? "," : ".";
}
