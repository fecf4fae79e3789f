import type { JSX } from "preact";
import { cardSlips, demandSlips, rateSlips } from "../../../cells/slips";
import { contractsTable } from "../../../functions/contracts";
import { KNOWN_IN_ADVANCE, limitSentence } from "../../analysis/sentences";
import { ContractsChart } from "../../charts/contracts-chart";
import { money as price, moneyLike, number, plural } from "../../text/format";
import { Message, Section, TableView } from "../../views/parts";
import { SearchView } from "../../views/search-view";
import { CostParts, SizeExplorer } from "../../views/size-explorer";
import type { Explainer } from "../account";
import { analyseContracts, type ContractsAnalysis } from "./analysis";
import { contractsReport } from "./report";
import { bookingSentence, NO_RUNNING } from "./sentences";

export const explainContracts: Explainer = (args) => {
  const analysis = analyseContracts(args);
  const { model, reading, timeline, hiring } = analysis;
  const { cf, cv, card } = model.problem;
  const key = [analysis.plan.total, analysis.searchBound].join();
  return {
    answer: <ContractsAnswer analysis={analysis} />,
    charts: <ContractsCharts key={key} analysis={analysis} />,
    log: <SearchView key={key} analysis={analysis} />,
    reading,
    unit: timeline.unit,
    warnings: [
      ...rateSlips({ cf, cv, ch: card[0].price / card[0].length }, "prices"),
      ...cardSlips(card, timeline.unit),
      ...demandSlips(reading),
    ].filter(
      ({ place }) => analysis.limit > 0 || (place?.argument !== "cf" && place?.argument !== "cv"),
    ),
    report: (context) => contractsReport(analysis, context),
    result: contractsTable(model.problem, hiring),
  };
};

function ContractsAnswer({ analysis }: { readonly analysis: ContractsAnalysis }): JSX.Element {
  const { plan, shortestAlone, timeline, limit, limitBinds } = analysis;
  const money = moneyLike(plan.total);
  const saving = shortestAlone ? shortestAlone.cost - plan.total : 0;
  return (
    <>
      <h2 class="sentence">{bookingSentence(analysis)}</h2>
      <p>
        The total over {plural(plan.periods, timeline.unit)} is <strong>{money(plan.total)}</strong>
        {shortestAlone &&
          (saving > 1e-9 * plan.total
            ? `: ${money(saving)} less than on the shortest contract alone, where you would own ${number(shortestAlone.size)}`
            : ". The longer contracts save nothing")}
        .
      </p>
      {analysis.model.problem.cv === 0 && <p class="remark">{NO_RUNNING}</p>}
      <p class="hint">{KNOWN_IN_ADVANCE}</p>
      {limitBinds && limit > 0 && <Message tone="info">{limitSentence(analysis, money)}</Message>}
    </>
  );
}

function ContractsCharts({ analysis }: { readonly analysis: ContractsAnalysis }): JSX.Element {
  const { booked, timeline } = analysis;
  return (
    <>
      <Section title="How demand is met">
        <ContractsChart {...analysis} problem={analysis.model.problem} />
        <TableView
          label="Hires on each contract"
          rows={[
            ["Contract", "Price", "Hires"],
            ...booked.map(({ contract, vehicles }) => [
              plural(contract.length, timeline.unit),
              price(contract.price),
              number(vehicles),
            ]),
          ]}
        />
      </Section>
      <SizeExplorer analysis={analysis} />
      <CostParts analysis={analysis} />
    </>
  );
}
