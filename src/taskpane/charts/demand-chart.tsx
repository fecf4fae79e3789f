import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Timeline } from "../analysis/analysis";
import { axisDate } from "../text/dates";
import { capital, number, plural } from "../text/format";
import { type Bar, downsample } from "./downsample";
import { Frame, Legend, type Scale } from "./frame";

interface DemandChartProps {
  readonly demand: Float64Array;
  readonly timeline: Timeline;
  /** The owned vehicles fit to work. Without it, the chart shows demand alone. */
  readonly supply?: number;
  readonly isAllHired?: (period: number) => boolean;
}

export const MOST_BARS = 200;

/** Periods from 1, labelled with their dates where they have them. */
export function timeAxis(
  { unit, dates }: Timeline,
  periods: number,
): { xTitle: string; xDomain: [number, number]; xLabel?: (period: number) => string } {
  const days = dates ? Math.abs(dates[periods - 1] - dates[0]) : 0;
  const span = unit === "hour" ? days : unit === "month" ? Infinity : Math.max(days, 2);
  return {
    xTitle: capital(unit),
    xDomain: [0.5, periods + 0.5],
    xLabel: dates && ((period) => axisDate(dates[period - 1], span)),
  };
}

/** The bars from `low` to `high` as one path. */
export function barsPath<Span extends Pick<Bar, "start" | "end">>(
  bars: readonly Span[],
  x: Scale,
  y: Scale,
  heights: (bar: Span) => readonly [low: number, high: number],
): string {
  const gap = bars.length <= 60 ? 0.5 : 0;
  const shapeOf = (bar: Span): string => {
    const [low, high] = heights(bar);
    if (high <= low) return "";
    return `M${x(bar.start + 0.5) + gap} ${y(low)}V${y(high)}H${x(bar.end + 0.5) - gap}V${y(low)}Z`;
  };
  return bars.map(shapeOf).join("");
}

export function DemandChart({
  demand,
  timeline,
  supply,
  isAllHired,
}: DemandChartProps): JSX.Element {
  const owned = supply ?? 0;
  const bars = useMemo(
    () => downsample(demand, (period) => (isAllHired?.(period) ? 0 : owned), MOST_BARS),
    [demand, owned],
  );
  const peak = Math.max(...bars.map((bar) => bar.peak));
  const periodsPerBar = bars[0].end;
  const against = supply === undefined ? "" : `, against ${number(supply)} owned vehicles`;

  return (
    <>
      <Frame
        label={`Demand over ${plural(demand.length, timeline.unit)}, peaking at ${number(peak)}${against}.`}
        height={150}
        {...timeAxis(timeline, demand.length)}
        yDomain={[0, Math.max(peak, owned)]}
      >
        {(x, y) =>
          supply === undefined ? (
            <path class="needed" d={barsPath(bars, x, y, (bar) => [0, bar.peak])} />
          ) : (
            <>
              <path class="idle" d={barsPath(bars, x, y, (bar) => [bar.inUse, supply])} />
              <path class="owned" d={barsPath(bars, x, y, (bar) => [0, bar.inUse])} />
              <path class="hired" d={barsPath(bars, x, y, (bar) => [bar.hiredAbove, bar.peak])} />
              <line
                class="fleet-line"
                x1={x.range()[0]}
                x2={x.range()[1]}
                y1={y(supply)}
                y2={y(supply)}
              />
            </>
          )
        }
      </Frame>
      {supply !== undefined && (
        <Legend
          items={[
            ["owned", "Owned"],
            ["hired", "Hired"],
            ["idle", "Idle"],
            ["fleet-line", "Fleet"],
          ]}
        />
      )}
      {periodsPerBar > 1 && (
        <p class="hint">
          Each bar spans {plural(periodsPerBar, timeline.unit)}
          {supply === undefined
            ? ", at their peak."
            : ": hires at their peak, owned vehicles at their average."}
        </p>
      )}
    </>
  );
}
