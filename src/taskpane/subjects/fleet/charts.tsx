import type { JSX } from "preact";
import { ExtendedModel } from "../../../solver/extended/extended-model";
import type { RateRange } from "../../../solver/paper/sensitivity";
import { DemandChart } from "../../charts/demand-chart";
import { number, percent, shortMoney, signed } from "../../text/format";
import { Section, TableView } from "../../views/parts";
import { SizeExplorer, CostParts } from "../../views/size-explorer";
import type { FleetAnalysis } from "./analysis";

/** `asked` is the size in the formula, if it has one. */
export function FleetCharts({
  analysis,
  asked,
}: {
  readonly analysis: FleetAnalysis;
  readonly asked?: number;
}): JSX.Element {
  const { model, availability } = analysis;
  const seasons =
    model instanceof ExtendedModel && model.table.hiresWhenCheaper ? model.table : undefined;
  return (
    <>
      <SizeExplorer analysis={analysis} asked={asked}>
        {(size) => (
          <Section title={`Demand with ${number(size)} owned`}>
            <DemandChart
              demand={analysis.demand}
              timeline={analysis.timeline}
              supply={size * availability}
              isAllHired={seasons && ((period) => seasons.ch[period] < seasons.cv[period])}
            />
            {availability < 1 && (
              <p class="hint">
                The fleet line is the {percent(availability)} that are fit to work.
              </p>
            )}
            {analysis.uncertain && (
              <p class="hint">Bars show the forecast. Costs allow for its error.</p>
            )}
          </Section>
        )}
      </SizeExplorer>
      <RateRanges analysis={analysis} />
      <CostParts analysis={analysis} />
    </>
  );
}

const RATE_NAMES = { cf: "Owning", cv: "Using", ch: "Hiring" };

function RateRanges({
  analysis: { ranges, plan },
}: {
  readonly analysis: FleetAnalysis;
}): JSX.Element {
  const rowOf = ({ rate, value, lowest, highest, varies }: RateRange): string[] => {
    const bound = (amount: number): string =>
      amount === Infinity ? "No limit" : varies ? signed(amount, shortMoney) : shortMoney(amount);
    return [RATE_NAMES[rate], bound(lowest), varies ? "varies" : shortMoney(value), bound(highest)];
  };
  return (
    <Section title="How far each rate can move">
      <p class="hint">
        One at a time, with {number(plan.size)} still among the cheapest.
        {ranges.some(({ varies }) => varies) && " Signed amounts are added to every period’s rate."}
      </p>
      <TableView
        label="Rate ranges"
        rows={[["Rate", "Lowest", "Now", "Highest"], ...ranges.map(rowOf)]}
      />
    </Section>
  );
}
