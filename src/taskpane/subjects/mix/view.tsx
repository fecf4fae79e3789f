import type { JSX } from "preact";
import { mixTable } from "../../../functions/mix";
import { DemandChart } from "../../charts/demand-chart";
import { analyseMix, type MixAnalysis, type MixType } from "./analysis";
import { demandSlips, rateSlips } from "../../../cells/slips";
import { mixReport } from "./report";
import { ownPhrase, serviceSentence } from "../../analysis/sentences";
import { moneyLike, number, plural } from "../../text/format";
import { mixLimitSentence } from "./sentences";
import { Facts, Section, TableView } from "../../views/parts";
import type { Explainer } from "../account";

export const explainMix: Explainer = (args) => {
  const analysis = analyseMix(args);
  const { types, size, total, reading } = analysis;
  const { unit } = reading.timeline;
  const money = moneyLike(total);
  // Types often share their rates, and so their slips.
  const slips = types
    .map(({ model, name }) => rateSlips(model, "ch", `one ${name}`))
    .find((found) => found.length > 0);
  return {
    answer: (
      <>
        <h2>{ownPhrase(size)}</h2>
        <p>
          Hire the rest. The total for {plural(types.length, "type")} over{" "}
          {plural(reading.periods, unit)} is <strong>{money(total)}</strong>. No other mix within
          the limit costs less.
        </p>
        <p class="remark">{mixLimitSentence(analysis, money)}</p>
      </>
    ),
    charts: <MixCharts analysis={analysis} />,
    reading,
    unit,
    warnings: [...(slips ?? []), ...demandSlips(reading)],
    report: (context) => mixReport(analysis, context),
    result: mixTable(types, types),
  };
};

function MixCharts({ analysis }: { readonly analysis: MixAnalysis }): JSX.Element {
  const { types, limit, total, reading } = analysis;
  const money = moneyLike(total);
  const taken = (sizeOf: (type: MixType) => number): string =>
    number(types.reduce((sum, type) => sum + type.usage * sizeOf(type), 0));
  return (
    <>
      <Section title="The fleet">
        <TableView
          label="Fleet of each type"
          rows={[
            ["Type", "Own", "No limit", "Cost"],
            ...types.map((type) => [
              type.name,
              number(type.size),
              number(type.sizeWithoutLimit),
              money(type.cost),
            ]),
          ]}
        />
        <Facts
          rows={[
            ["Limit", number(limit)],
            ["Used by this mix", taken((type) => type.size)],
            types.some((type) => type.size < type.sizeWithoutLimit) && [
              "Needed to own them all",
              taken((type) => type.sizeWithoutLimit),
            ],
          ]}
        />
      </Section>
      {types.map((type, k) => (
        <Section key={k} title={`${type.name}: own ${number(type.size)}`}>
          <p>
            {type.size < type.sizeWithoutLimit &&
              `That is ${number(type.sizeWithoutLimit - type.size)} fewer than with no limit, and costs ${money(type.extra)} more. `}
            {serviceSentence(
              type.model,
              type.size,
              type.model.breakdown(type.size),
              reading.timeline.unit,
            )}
          </p>
          <DemandChart
            demand={type.model.demand.values}
            timeline={reading.timeline}
            supply={type.size}
          />
        </Section>
      ))}
    </>
  );
}
