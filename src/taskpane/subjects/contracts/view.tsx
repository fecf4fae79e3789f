import type { JSX } from "preact";
import { contractsTable } from "../../../functions/contracts";
import { ContractsChart } from "./chart";
import { analyseContracts, type ContractsAnalysis } from "./analysis";
import { cardSlips, demandSlips, rateSlips } from "../../analysis/slips";
import { contractsReport } from "./report";
import { limitSentence } from "../../analysis/sentences";
import { bookingSentence, KNOWN_IN_ADVANCE } from "./sentences";
import { money as price, moneyLike, number, plural } from "../../text/format";
import { Message, Section, TableView } from "../../views/parts";
import { SearchView } from "../../views/search-view";
import type { Explainer } from "../account";
import { SizeExplorer, CostParts } from "../../views/size-explorer";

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
        <ContractsChart analysis={analysis} />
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
