import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ExtendedModel } from "../../../solver/extended/extended-model";
import type { RateRange } from "../../../solver/paper/sensitivity";
import { CostCurve } from "../../charts/cost-curve";
import { DemandChart } from "../../charts/demand-chart";
import { Legend } from "../../charts/frame";
import { type FleetAnalysis, largestOfInterest, type SizeAnalysis } from "../../analysis/analysis";
import { trySize } from "../../analysis/sentences";
import { moneyLike, number, percent, shortMoney, signed } from "../../text/format";
import { Facts, Section, Table } from "../../views/parts";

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

interface SizeExplorerProps {
  readonly analysis: SizeAnalysis;
  readonly asked?: number;
  /** Whatever else follows the slider. */
  readonly children?: (size: number) => ComponentChildren;
}

/** The cost curve, and a slider to try other sizes on it. */
export function SizeExplorer({ analysis, asked, children }: SizeExplorerProps): JSX.Element {
  const { plan, limit } = analysis;
  const [size, setSize] = useState(asked ?? plan.size);
  const largest = largestOfInterest(analysis, asked);
  const money = moneyLike(plan.total);
  const tried = useMemo(() => trySize(analysis, size, money), [analysis, size]);
  return (
    <>
      <Section title="Cost by fleet size">
        <CostCurve analysis={analysis} from={0} to={largest} height={150} tried={tried} />
        <Legend
          items={[
            ["optimum", "Optimum"],
            ...(size !== plan.size ? [["tried", "Size tried"] as const] : []),
            ...(limit < largest ? [["forbidden", "Above your limit"] as const] : []),
          ]}
        />
        <label class="slider">
          Try another size
          <input
            type="range"
            min={0}
            max={largest}
            value={size}
            onInput={(event) => setSize(event.currentTarget.valueAsNumber)}
          />
        </label>
        <output class="tried-size">
          Owning <strong>{number(size)}</strong> costs <strong>{money(tried.cost)}</strong>.{" "}
          {tried.verdict} {tried.service}
        </output>
      </Section>
      {children?.(size)}
    </>
  );
}

export function CostParts({
  analysis: { plan },
}: {
  readonly analysis: SizeAnalysis;
}): JSX.Element {
  const money = moneyLike(plan.total);
  return (
    <Section title={`The cost of owning ${number(plan.size)}`}>
      <Facts
        rows={[
          ["Owning", money(plan.fixed)],
          ["Using", money(plan.variable)],
          ["Hiring", money(plan.hiring)],
          plan.utilisation !== undefined && ["Owned vehicles in use", percent(plan.utilisation)],
        ]}
      />
    </Section>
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
      <Table
        label="Rate ranges"
        rows={[["Rate", "Lowest", "Now", "Highest"], ...ranges.map(rowOf)]}
      />
    </Section>
  );
}
