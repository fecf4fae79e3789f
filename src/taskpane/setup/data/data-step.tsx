import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Mark } from "../../../cells/number-text";
import { PERIODS } from "../../../solver/bookings/periods";
import { extentOf } from "../../../solver/paper/levels";
import { DemandChart } from "../../charts/demand-chart";
import { capital, list, number, plural } from "../../text/format";
import { BadRowList } from "../../subjects/log/parts";
import { Message, PlaceLink, Places } from "../../views/parts";
import { Warnings } from "../../views/warnings";
import { areaName } from "../../workbook/addresses";
import type { CellAddress } from "../../workbook/workbook";
import { NumberBox, Select, Tick } from "../../views/controls";
import { readTyped } from "../costs";
import type { Data } from "../model";
import { type PreviewedDemand, preview } from "./preview";
import { type DataChoice, listedPerYear, NONE, PER_YEAR } from "../proposal";
import type { Column, SourceTable } from "../table/table";

interface ChoiceProps {
  readonly table: SourceTable;
  readonly choice: DataChoice;
  readonly change: (part: Partial<DataChoice>) => void;
}

interface DataStepProps extends ChoiceProps {
  readonly mark: Mark;
  readonly visit: (cell: CellAddress) => Promise<void>;
  readonly onDone: (data: Data) => void;
}

const SHAPES = [
  ["series", "Demand for one type"],
  ["types", "Demand for several types"],
  ["log", "A log of bookings or trips"],
] as const;

export function DataStep({
  table,
  choice,
  change,
  mark,
  visit,
  onDone,
}: DataStepProps): JSX.Element {
  const { shape, period } = choice;
  const isLog = shape === "log";
  const turnaround = isLog && choice.turnaround.trim() ? readTyped(choice.turnaround, mark) : 0;
  const minutes = typeof turnaround === "number" ? turnaround : 0;
  const { sources, demand, problem } = useMemo(
    () => preview(table, choice, minutes),
    [table, choice],
  );
  const isShort = period === "day" || period === "hour";
  const counted = isShort ? period : "day";
  const typedCount =
    choice.perYear.trim() && !(isLog && isShort)
      ? readTyped(choice.perYear, mark)
      : PER_YEAR[counted];
  const isCountValid = isCountOf(counted, typedCount);
  const hasHours = period === "hour" && !isLog;
  const days =
    period !== "hour"
      ? typedCount
      : hasHours && choice.daysOfHours.trim()
        ? readTyped(choice.daysOfHours, mark)
        : PER_YEAR.day;
  const areDaysValid = isCountOf("day", days);
  const bad = demand?.badRows?.count ?? 0;
  const isReady =
    demand &&
    isCountValid &&
    areDaysValid &&
    typeof turnaround === "number" &&
    (bad === 0 || choice.skip);

  const finish = (event: Event): void => {
    event.preventDefault();
    if (!isReady) return;
    const year = { period, periods: isShort ? typedCount : PER_YEAR[period], days };
    onDone({ demand, year, turnaround, skip: bad > 0 });
  };

  return (
    <Places.Provider value={{ sources, visit }}>
      <form onSubmit={finish}>
        <Select
          label={`${areaName(table.area)} holds`}
          value={shape}
          options={SHAPES}
          onChange={(next) => change({ shape: next })}
        />
        <div class="pairs">
          {isLog ? (
            <LogColumns table={table} choice={choice} change={change} />
          ) : (
            <DemandColumns table={table} choice={choice} change={change} />
          )}
          <Select
            label={isLog ? "Count by the" : "Each number is one"}
            value={period}
            options={PERIODS.map((one) => [one, one] as const)}
            onChange={(next) =>
              change({
                period: next,
                perYear: isLog ? "" : listedPerYear(table, table.columns[choice.labels], next),
              })
            }
          />
          {isLog && (
            <NumberBox
              label="Minutes between"
              value={choice.turnaround}
              placeholder="0"
              problem={typeof turnaround === "string" ? turnaround : undefined}
              onInput={(text) => change({ turnaround: text })}
            />
          )}
          {!(isLog && isShort) && (
            <NumberBox
              label={`Working ${counted}s a year`}
              value={choice.perYear}
              placeholder={number(PER_YEAR[counted])}
              problem={isCountValid ? undefined : `Enter the ${counted}s in one year.`}
              onInput={(text) => change({ perYear: text })}
            />
          )}
          {hasHours && (
            <NumberBox
              label="Working days a year"
              value={choice.daysOfHours}
              placeholder={number(PER_YEAR.day)}
              problem={areDaysValid ? undefined : "Enter the days in one year."}
              onInput={(text) => change({ daysOfHours: text })}
            />
          )}
        </div>
        {!isLog && isShort && (
          <p class="hint">
            A year’s ownership is spread over this many {period}s.{" "}
            {period === "day"
              ? "If only Monday to Friday is listed, that is 261."
              : "Count only those that are listed."}
          </p>
        )}
        {!isShort && <p class="hint">Costs per day are paid on this many days.</p>}
        {isLog && (
          <p class="hint">
            If rows are legs that one vehicle drives in turn, choose its column. Minutes between are
            for cleaning or loading.
          </p>
        )}
        <div aria-live="polite">
          {problem && (
            <Message tone="error">
              <p>{problem.message}</p>
              {problem.place?.position && <PlaceLink place={problem.place} prefix="Go to " />}
            </Message>
          )}
          {demand && <DemandPreview demand={demand} />}
        </div>
        {demand?.badRows && bad > 0 && (
          <Message tone="warning">
            <p>The log has {plural(bad, "bad row")}. Correct or skip them to go on.</p>
            <BadRowList rows={demand.badRows} />
            <Tick isOn={choice.skip} onChange={(skip) => change({ skip })}>
              Skip the bad rows
            </Tick>
          </Message>
        )}
        <div class="actions">
          <button type="submit" class="primary" aria-disabled={!isReady}>
            Next: your costs
          </button>
        </div>
      </form>
    </Places.Provider>
  );
}

function isCountOf(unit: "hour" | "day", count: number | string): count is number {
  return typeof count === "number" && count >= 1 && count <= (366 * PER_YEAR[unit]) / 365;
}

function optionsOf(columns: readonly Column[], none?: string): (readonly [number, string])[] {
  return [
    ...(none ? [[NONE, none] as const] : []),
    ...columns.map(({ index, name }) => [index, name] as const),
  ];
}

function DemandColumns({ table, choice, change }: ChoiceProps): JSX.Element {
  const numbers = table.columns.filter(({ kind }) => kind === "number");
  const toggle = (index: number, isOn: boolean): void =>
    change({
      types: numbers
        .map((one) => one.index)
        .filter((one) => (one === index ? isOn : choice.types.includes(one))),
    });
  return (
    <>
      {choice.shape === "series" ? (
        <Select
          label="Vehicles needed"
          value={choice.series}
          options={optionsOf(numbers, "Every number")}
          onChange={(series) => change({ series })}
        />
      ) : (
        <fieldset class="wide">
          <legend>A column for each type</legend>
          {numbers.map(({ index, name }) => (
            <Tick
              key={index}
              isOn={choice.types.includes(index)}
              onChange={(isOn) => toggle(index, isOn)}
            >
              {name}
            </Tick>
          ))}
        </fieldset>
      )}
      <Select
        label="Dates or labels"
        value={choice.labels}
        options={optionsOf(table.columns, "None")}
        onChange={(labels) => change({ labels })}
      />
    </>
  );
}

function LogColumns({ table: { columns }, choice, change }: ChoiceProps): JSX.Element {
  const clocks = columns.filter(({ kind }) => kind === "clock");
  const select = (
    label: string,
    key: "start" | "end" | "startClock" | "endClock" | "type" | "vehicle",
    among: readonly Column[],
    none?: string,
  ): JSX.Element => (
    <Select
      label={label}
      value={choice[key]}
      options={optionsOf(among, none)}
      onChange={(index) => change({ [key]: index, skip: false })}
    />
  );
  return (
    <>
      {select("Starts", "start", columns)}
      {select("Ends", "end", columns)}
      {clocks.length > 0 && select("Start times", "startClock", clocks, "With the date")}
      {clocks.length > 0 && select("End times", "endClock", clocks, "With the date")}
      {select("Vehicle type", "type", columns, "All one type")}
      {select("Legs of vehicle", "vehicle", columns, "Not legs")}
    </>
  );
}

function DemandPreview({
  demand: { types, timeline, warnings },
}: {
  readonly demand: PreviewedDemand;
}): JSX.Element {
  const peakOf = (values: Float64Array): string => number(extentOf(values).high);
  const peaks = types
    .slice(0, 4)
    .map(({ name, values }) => peakOf(values) + (types.length > 1 ? ` for ${name}` : ""));
  const others = types.length > 4 ? `, with ${plural(types.length - 4, "more type")}` : "";
  return (
    <>
      <p>
        <strong>{capital(plural(types[0].values.length, timeline.unit))}</strong>, peaking at{" "}
        {list(peaks)}
        {others}.
      </p>
      {types.length > 1 && <p class="hint">{types[0].name}:</p>}
      <DemandChart demand={types[0].values} timeline={timeline} />
      <Warnings warnings={warnings} />
    </>
  );
}
