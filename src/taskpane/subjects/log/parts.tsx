import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { describeFault } from "../../../cells/bookings/log";
import type { Fault } from "../../../cells/bookings/messages";
import type { BadRows } from "../../../cells/bookings/rows";
import { extentOf } from "../../../solver/paper/levels";
import { DemandChart } from "../../charts/demand-chart";
import { type LogAnalysis, weekdayAverages } from "./analysis";
import { dateName, periodName, weekdayName } from "../../text/dates";
import { capital, number, oneDecimal, plural } from "../../text/format";
import { Select } from "../../views/controls";
import { Facts, PlaceLink, Section } from "../../views/parts";

interface LogProps {
  readonly analysis: LogAnalysis;
}

/** The highest count, and when it first fell. */
function peakOf({ timeline }: LogAnalysis, counts: Float64Array): { peak: number; when: string } {
  const peak = extentOf(counts).high;
  const name = periodName(timeline.dates[counts.indexOf(peak)], timeline.unit);
  return { peak, when: `${/day|hour/.test(timeline.unit) ? "on" : "in"} ${name}` };
}

export function LogAnswer({ analysis }: LogProps): JSX.Element {
  const { log, demand, timeline, period } = analysis;
  const { dates } = timeline;
  const { peak, when } = peakOf(analysis, demand[0]);
  return (
    <>
      <h2>
        {demand.length > 1
          ? `Demand for ${demand.length} types`
          : `Up to ${plural(peak, "vehicle")} out`}
      </h2>
      <p>
        {demand.length === 1 && `The peak fell ${when}. `}
        The log has {plural(log.starts.length, "booking")} over {plural(dates.length, period)} from{" "}
        {dateName(dates[0])}. Give this result to{" "}
        {demand.length > 1 ? "FLEET.MIX" : "FLEET.OPTIMUM"} to size the fleet.
      </p>
    </>
  );
}

export function LogCharts({ analysis }: LogProps): JSX.Element {
  const { headings = [], demand, timeline, period } = analysis;
  const [chosen, choose] = useState(0);
  const type = chosen < demand.length ? chosen : 0;
  const weekdays = useMemo(() => weekdayAverages(analysis), [analysis])[type] as
    number[] | undefined;
  const { peak, when } = peakOf(analysis, demand[type]);
  const busiest = Math.max(...(weekdays ?? []).filter(Number.isFinite));
  return (
    <>
      <Section title={`Most out at once, each ${period}`}>
        {headings.length > 1 && (
          <>
            <Select
              label="Type"
              value={type}
              options={headings.map((heading, k) => [k, heading])}
              onChange={choose}
            />
            <p>
              The peak of {number(peak)} fell {when}.
            </p>
          </>
        )}
        <DemandChart demand={demand[type]} timeline={timeline} />
      </Section>
      {weekdays && (
        <Section title="Average peak by weekday">
          <dl class="meters">
            {weekdays.map((average, weekday) => (
              <div key={weekday}>
                <dt>{weekdayName(weekday)}</dt>
                <dd>
                  <span
                    class="meter needed"
                    style={{ width: `${(75 * average) / busiest || 0}%` }}
                  />
                  {Number.isNaN(average) ? "–" : oneDecimal(average)}
                </dd>
              </div>
            ))}
          </dl>
        </Section>
      )}
    </>
  );
}

const FAULT_NAMES: Readonly<Record<Fault, string>> = {
  missing: "Missing a time",
  unreadable: "Not a date or time",
  noDate: "A time with no date",
  backwards: "Ending before the start",
  stray: "Far from the rest of the log",
};

export function LogRows({ analysis }: LogProps): JSX.Element {
  const { log, skipped, datesOnly } = analysis;
  return (
    <Section title="Rows of the log">
      <Facts
        rows={[
          ["Used", number(log.starts.length)],
          ["Skipped", number(skipped.count)],
        ]}
      />
      <BadRowList rows={skipped} />
      {datesOnly && (
        <p class="hint">No booking has a time of day, so each end date counts as a day out.</p>
      )}
      <p class="hint">A log of use leaves out the requests that were turned down.</p>
    </Section>
  );
}

export function BadRowList({ rows }: { readonly rows: BadRows }): JSX.Element {
  return (
    <>
      {[...rows.byFault].map(([fault, { count, first }]) => (
        <div key={fault}>
          <h3>
            {FAULT_NAMES[fault]}: {number(count)}
          </h3>
          <ul class="notes">
            {first.map((bad) => (
              <li key={bad.row}>
                <PlaceLink place={{ argument: bad.times.argument, position: bad }} suffix=": " />
                {capital(describeFault(bad))}.
              </li>
            ))}
            {count > first.length && <li>And {number(count - first.length)} more.</li>}
          </ul>
        </div>
      ))}
    </>
  );
}
