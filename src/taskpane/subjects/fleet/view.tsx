// The functions that are about one optimal fleet.
import { readList } from "../../../cells/arguments";
import { planTable } from "../../../functions/plan";
import { FlatModel } from "../../../solver/paper/flat-model";
import { availabilitySlips, demandSlips, rateSlips } from "../../../cells/slips";
import { SearchView } from "../../views/search-view";
import type { Account, Explainer } from "../account";
import { analyseFleet, type FleetAnalysis } from "./analysis";
import { Answer } from "./answer";
import { FleetCharts } from "./charts";
import { liveReport } from "./live-report";
import { planReport } from "./plan-report";
import { TextbookRule } from "./textbook-rule";

export const explainFleet: Explainer = (args) => accountOf(analyseFleet(args));

export const explainPlan: Explainer = (args) => {
  const analysis = analyseFleet(args);
  return { ...accountOf(analysis), result: planTable(analysis.plan) };
};

/** For a function with a `p` of its own, which is set against the optimum. */
export const explainSize: Explainer = (args, { row }) => {
  const sizes = readList("p", args.p);
  // A breakdown's first row is its headings.
  return accountOf(analyseFleet(args), sizes[Math.min(Math.max(row - 1, 0), sizes.length - 1)]);
};

function accountOf(analysis: FleetAnalysis, asked?: number): Account {
  const { model, reading, timeline, typicalRates, availability } = analysis;
  // A different answer starts the slider and the log afresh.
  const key = [asked, analysis.plan.total, analysis.searchBound].join();
  return {
    answer: <Answer analysis={analysis} asked={asked} />,
    charts: <FleetCharts key={key} analysis={analysis} asked={asked} />,
    log: (
      <SearchView key={key} analysis={analysis} hasFunction={model instanceof FlatModel}>
        <TextbookRule analysis={analysis} />
      </SearchView>
    ),
    reading,
    unit: timeline.unit,
    warnings: [
      ...rateSlips(typicalRates),
      ...availabilitySlips(availability),
      ...demandSlips(reading),
    ],
    report: (context) =>
      model instanceof FlatModel
        ? liveReport(model, analysis, context)
        : planReport(model, analysis, context),
  };
}
