import { demandTable } from "../../../functions/demand";
import { analyseLog } from "./analysis";
import { LogAnswer, LogCharts, LogRows } from "./parts";
import type { Explainer } from "../account";

export const explainDemand: Explainer = (args) => {
  const analysis = analyseLog(args);
  return {
    answer: <LogAnswer analysis={analysis} />,
    charts: <LogCharts analysis={analysis} />,
    read: <LogRows analysis={analysis} />,
    warnings: analysis.warnings,
    result: demandTable(analysis),
  };
};
