import { type Counted, demandTable } from "../../../cells/bookings/counted";
import { countLog } from "../../../cells/bookings/log";
import { countExport } from "../../../cells/read/read";
import { settingsBlock } from "../../../cells/read/settings";
import type { Table } from "../../../cells/tables";
import { readTable } from "../../../functions/read";
import type { Account, Explainer } from "../account";
import { analyseLog } from "./analysis";
import { LogAnswer, LogCharts, LogRows } from "./parts";
import { SettingsList } from "./settings";

export const explainDemand: Explainer = (args) => accountOf(countLog(args), demandTable);

export const explainRead: Explainer = (args) => ({
  ...accountOf(countExport(args), readTable),
  given: <SettingsList block={settingsBlock(args.settings)} />,
});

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
