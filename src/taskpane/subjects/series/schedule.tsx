import { readSingle } from "../../../cells/arguments";
import { readDemand } from "../../../cells/demand/series";
import { preparedFrom } from "../../../cells/inputs";
import { Notebook } from "../../../cells/reader";
import { DemandChart } from "../../charts/demand-chart";
import { summarise } from "../../analysis/analysis";
import { number, plural } from "../../text/format";
import { Facts, Section } from "../../views/parts";
import type { Explainer } from "../account";

export const explainSchedule: Explainer = (args) => {
  const size = readSingle("p", args.p);
  const notebook = new Notebook();
  const series = readDemand(args.demand, notebook);
  const [demand, reading] = [preparedFrom(series), summarise(series.layout, notebook)];
  const { above, covered, excess } = demand.splitAt(size);
  const { unit } = reading.timeline;
  return {
    answer: (
      <>
        <h2>Owning {plural(size, "vehicle")}</h2>
        <p>
          You would hire in {number(above)} of {plural(demand.periods, unit)}. A schedule has no
          rates: use FLEET.COST to compare this size with the optimum.
        </p>
      </>
    ),
    charts: (
      <Section title="Demand">
        <DemandChart demand={demand.values} timeline={reading.timeline} supply={size} />
        <Facts
          rows={[
            [`Vehicle-${unit}s in use`, number(covered)],
            [`Vehicle-${unit}s hired`, number(excess)],
            [`Vehicle-${unit}s idle`, number(demand.periods * size - covered)],
          ]}
        />
      </Section>
    ),
    reading,
  };
};
