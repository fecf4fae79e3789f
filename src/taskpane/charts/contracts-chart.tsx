import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { bookedOn, type HiringPlan, type HiringProblem } from "../../solver/contracts/problem";
import type { Timeline } from "../analysis/analysis";
import { number, plural } from "../text/format";
import { barsPath, MOST_BARS, timeAxis } from "./demand-chart";
import { Frame, Legend } from "./frame";

interface ContractsChartProps {
  /** Before any vehicles that are already on hire. */
  readonly demand: Float64Array;
  readonly problem: HiringProblem;
  readonly hiring: HiringPlan;
  readonly timeline: Timeline;
}

interface Layer {
  readonly kind: string;
  readonly label: string;
  /** The vehicles that it has in each period. */
  readonly vehicles: Float64Array;
}

/** The shades that the contracts share, from the longest to the shortest. */
const SHADES = 4;

function layersOf({ problem, demand, hiring, timeline }: ContractsChartProps): Layer[] {
  const used = bookedOn(problem, hiring)
    .filter(({ vehicles }) => vehicles > 0)
    .reverse();
  const hired = used.map(({ contract }, i): Layer => {
    const vehicles = new Float64Array(demand.length);
    for (const hire of hiring.hires.filter((one) => one.contract === contract)) {
      const end = Math.min(hire.start + contract.length, demand.length);
      for (let t = hire.start; t < end; t++) vehicles[t] += hire.vehicles;
    }
    return {
      kind: `hired shade-${i % SHADES}`,
      label: plural(contract.length, timeline.unit),
      vehicles,
    };
  });
  const committed = demand.map((value, t) => Math.max(Math.ceil(value) - problem.needed[t], 0));
  return [
    { kind: "needed", label: "Already on hire", vehicles: committed },
    { kind: "owned", label: "Owned", vehicles: hiring.inUse },
    ...hired,
  ].filter(({ vehicles }) => vehicles.some(Boolean));
}

/** Demand, filled by owned vehicles and then by each length of contract. */
export function ContractsChart(props: ContractsChartProps): JSX.Element {
  const { demand, hiring, timeline } = props;
  const size = Math.ceil(demand.length / MOST_BARS);
  const { layers, bars } = useMemo(() => {
    const stacked = layersOf(props);
    const spans = Array.from({ length: Math.ceil(demand.length / size) }, (_, i) => {
      const [start, end] = [i * size, Math.min((i + 1) * size, demand.length)];
      // A hired vehicle with no work is not drawn.
      const tops = Array<number>(stacked.length + 1).fill(0);
      for (let t = start; t < end; t++) {
        let height = 0;
        stacked.forEach(
          ({ vehicles }, k) =>
            (tops[k + 1] += Math.min((height += vehicles[t]), demand[t]) / (end - start)),
        );
      }
      return { start, end, tops };
    });
    return { layers: stacked, bars: spans };
  }, [hiring]);
  const highest = Math.max(...bars.map(({ tops }) => tops[layers.length]));

  return (
    <>
      <Frame
        label={`Demand over ${plural(demand.length, timeline.unit)}, met by ${number(hiring.size)} owned vehicles and each length of contract.`}
        height={170}
        {...timeAxis(timeline, demand.length)}
        yDomain={[0, highest]}
      >
        {(x, y) =>
          layers.map(({ kind }, k) => (
            <path
              key={k}
              class={kind}
              d={barsPath(bars, x, y, ({ tops }) => [tops[k], tops[k + 1]])}
            />
          ))
        }
      </Frame>
      <Legend items={layers.map(({ kind, label }) => [kind, label])} />
      {size > 1 && <p class="hint">Each bar is the average of {plural(size, timeline.unit)}.</p>}
    </>
  );
}
