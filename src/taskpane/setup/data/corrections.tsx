import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { secondsToSerial, serialToSeconds } from "../../../cells/date-text";
import { isSerialDate } from "../../../cells/demand/patterns";
import { DURATION_UNITS, type DurationUnit } from "../../../cells/read/settings";
import { PERIODS } from "../../../solver/bookings/periods";
import { NumberBox, Select, Tick } from "../../views/controls";
import { isFigure } from "../table/find-table";
import type { SourceTable } from "../table/table";
import { areBookings, type Choices } from "./choices";

export interface ChoiceProps {
  readonly table: SourceTable;
  readonly choices: Choices;
  readonly change: (part: Partial<Choices>) => void;
}

const ROWS = [
  ["counts", "The vehicles needed on a date"],
  ["ends", "A booking, with its start and end"],
  ["durations", "A booking, with its start and length"],
  ["vehicles", "One vehicle, in use on a date"],
  ["list", "The vehicles needed, without dates"],
] as const;

/** Every choice about the columns, whether it was proposed or asked. */
export function Corrections({ table, choices, change }: ChoiceProps): JSX.Element {
  const { rows, counts } = choices;
  const isLog = areBookings(choices);
  const column = (
    label: string,
    value: number | undefined,
    none: string,
    onChange: (index: number | undefined) => void,
  ): JSX.Element => (
    <Select
      label={label}
      value={value}
      options={[
        [undefined, none],
        ...table.columns.map(({ index, name }) => [index, name] as const),
      ]}
      onChange={onChange}
    />
  );
  const time = (key: "start" | "end", label: string): JSX.Element => {
    const [date, clock] = choices[key] as (number | undefined)[];
    const set = (first: number | undefined, second: number | undefined): void =>
      change({
        [key]: first === undefined ? [] : second === undefined ? [first] : [first, second],
      });
    return (
      <>
        {column(label, date, "Choose…", (next) => set(next, clock))}
        {column(isLog ? `${label} time` : "Time of day", clock, "Same column", (next) =>
          set(date, next),
        )}
      </>
    );
  };
  const periods = isLog
    ? PERIODS.filter((one) => one === "hour" || one === "day" || one === choices.period)
    : PERIODS;
  const numbers = table.columns.filter(
    ({ index, role }) =>
      counts.includes(index) ||
      (role !== "date" && table.sample.some((row) => isFigure(row[index]))),
  );
  const toggle = (index: number, isOn: boolean): void =>
    change({
      counts: numbers
        .map((one) => one.index)
        .filter((one) => (one === index ? isOn : counts.includes(one))),
    });
  return (
    <>
      {!table.isTurned && (
        <Select
          label="Each row is"
          value={rows}
          options={ROWS}
          onChange={(next) =>
            change({
              rows: next,
              ...((next === "ends" || next === "durations") &&
                !isLog && { counts: [], period: "day" }),
            })
          }
        />
      )}
      <div class="pairs">
        {rows !== "list" && time("start", isLog ? "Start" : "Date")}
        {rows === "ends" && time("end", "End")}
        {rows === "durations" &&
          column("Length", choices.duration, "Choose…", (duration) => change({ duration }))}
        {rows === "durations" && (
          <Select
            label="Unit of length"
            value={choices.unit}
            options={(Object.keys(DURATION_UNITS) as DurationUnit[]).map((unit) => [unit, unit])}
            onChange={(unit) => change({ unit })}
          />
        )}
        {isLog &&
          column("Vehicles for a row", counts[0], "One", (index) =>
            change({ counts: index === undefined ? [] : [index] }),
          )}
        {rows === "vehicles" &&
          column("Which vehicle", choices.vehicle, "Choose…", (vehicle) => change({ vehicle }))}
        {(rows === "counts" || rows === "list") && (
          <fieldset class="wide">
            <legend>Vehicles needed. Several are several types.</legend>
            {numbers.map(({ index, name }) => (
              <Tick
                key={index}
                isOn={counts.includes(index)}
                onChange={(isOn) => toggle(index, isOn)}
              >
                {name}
              </Tick>
            ))}
          </fieldset>
        )}
        {rows !== "list" &&
          column("A fleet for each", choices.type, "One fleet", (type) => change({ type }))}
        <Select
          label={rows === "list" ? "A number covers one" : "Count by the"}
          value={choices.period}
          options={periods.map((one) => [one, one])}
          onChange={(period) => change({ period })}
        />
        {isLog && (
          <NumberBox
            label="Minutes between jobs"
            value={choices.turnaround}
            placeholder="0"
            onInput={(turnaround) => change({ turnaround })}
          />
        )}
        {isLog && (
          <div class="wide">
            {column(
              "Count each vehicle once, from its first trip of a day to its last",
              choices.vehicle,
              "No",
              (vehicle) => change({ vehicle }),
            )}
          </div>
        )}
        {rows !== "list" && (
          <DateBox label="From" value={choices.from} onChange={(from) => change({ from })} />
        )}
        {rows !== "list" && (
          <DateBox label="To" value={choices.to} onChange={(to) => change({ to })} />
        )}
      </div>
    </>
  );
}

interface DateBoxProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly onChange: (serial: number | undefined) => void;
}

function DateBox({ label, value, onChange }: DateBoxProps): JSX.Element {
  const id = useId();
  const enter = (milliseconds: number): void => {
    const serial = secondsToSerial(milliseconds / 1000);
    // A year passes through 0002 and 0020 as it is typed.
    if (Number.isNaN(serial) || isSerialDate(serial)) onChange(serial || undefined);
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="date"
        value={
          value === undefined
            ? ""
            : new Date(serialToSeconds(value) * 1000).toISOString().slice(0, 10)
        }
        onChange={(event) => enter(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
