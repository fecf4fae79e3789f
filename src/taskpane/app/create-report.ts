import type { ArgumentName } from "../../cells/inputs";
import type { Explanation } from "../explain/explain";
import type { Warning } from "../analysis/warning";
import type { Account } from "../subjects/account";
import { areaName, cellArea, offset } from "../workbook/addresses";
import { type Currency, currencyIn } from "../workbook/number-formats";
import type { Workbook } from "../workbook/workbook";

/** Adds the report for an explained cell, with all of the pane's warnings. */
export async function createReport(
  explanation: Explanation,
  report: NonNullable<Account["report"]>,
  workbook: Workbook,
): Promise<void> {
  const { cell, sources, warnings } = explanation;
  const withPlace = ({ text, cell: at, place, formula }: Warning): string => {
    const area = place && sources[place.argument as ArgumentName];
    const where = at ?? (area && offset(area, place.position ?? { row: 0, column: 0 }));
    return [where && `${areaName(cellArea(where))}:`, text, formula].filter(Boolean).join(" ");
  };
  const currency = await currencyOfRates(explanation, workbook);
  await workbook.addSheet(
    await report({ source: areaName(cellArea(cell)), warnings: warnings.map(withPlace), currency }),
  );
}

/** From the first rate cell whose format has one. */
async function currencyOfRates(
  { sources }: Explanation,
  workbook: Workbook,
): Promise<Currency | undefined> {
  await workbook.ready?.();
  const areas = [sources.cf, sources.cv, sources.ch, sources.prices].flatMap((area) => area ?? []);
  const details = await Promise.allSettled(
    areas.map((area) =>
      workbook.details({
        ...area,
        rows: Math.min(area.rows, 2),
        columns: Math.min(area.columns, 2),
      }),
    ),
  );
  return details
    .flatMap((one) => (one.status === "fulfilled" ? one.value.formats.flat() : []))
    .map(currencyIn)
    .find(Boolean);
}
