import { type Counted, demandTable } from "../../../cells/bookings/counted";
import { countLog } from "../../../cells/bookings/log";
import type { Table } from "../../../cells/tables";
import type { Account, Explainer } from "../account";
import { analyseLog } from "./analysis";
import { LogAnswer, LogCharts, LogRows } from "./parts";

export const explainDemand: Explainer = (args) => accountOf(countLog(args), demandTable);

function accountOf(counted: Counted, tableOf: (counted: Counted) => Table): Account {
  const analysis = analyseLog(counted);
  return {
    answer: <LogAnswer analysis={analysis} />,
    charts: <LogCharts analysis={analysis} />,
    read: <LogRows analysis={analysis} />,
    warnings: analysis.warnings,
    result: tableOf(counted),
  };
}
