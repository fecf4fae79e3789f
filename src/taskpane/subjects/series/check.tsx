import { readDemand } from "../../../cells/demand/series";
import { Notebook } from "../../../cells/reader";
import { extentOf } from "../../../solver/paper/levels";
import { DemandChart } from "../../charts/demand-chart";
import { summarise } from "../../analysis/analysis";
import { number, plural } from "../../text/format";
import { Section } from "../../views/parts";
import type { Explainer } from "../account";

export const explainCheck: Explainer = (args) => {
  const notebook = new Notebook();
  const { values, layout } = readDemand(args.demand, notebook);
  const reading = summarise(layout, notebook);
  const peak = extentOf(values).high;
  return {
    answer: (
      <>
        <h2>{plural(values.length, reading.timeline.unit)} read</h2>
        <p>Demand peaks at {number(peak)}.</p>
      </>
    ),
    charts: (
      <Section title="Demand">
        <DemandChart demand={values} timeline={reading.timeline} />
      </Section>
    ),
    reading,
  };
};
