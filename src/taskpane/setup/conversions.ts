// The planner's costs as blue cells, and the formulas that turn them into rates for one period.
import { STYLES } from "../sheets/layout";
import { capital } from "../text/format";
import { inputName } from "../text/inputs";
import { withCurrency } from "../workbook/number-formats";
import { type Field, fieldsFor, inAYear, OPTIONAL_FIELDS, SHARED_FIELDS, type Unit } from "./costs";
import { fieldName, unitOf } from "./labels";
import type { SheetLines } from "./lines";
import type { Model } from "./model";

const FORMATS: Partial<Record<Field, string>> = {
  life: "General",
  distance: "General",
  interest: "0.0#%",
  downtime: "0.0#%",
  current: "#,##0",
  cap: "#,##0",
};

export function addInputs(lines: SheetLines, model: Model): void {
  const { style, costs, year, demand, currency } = model;
  const fields = Object.values(fieldsFor(style, model.hasTypes)).flat();
  lines.heading(
    "Your costs, for one vehicle",
    demand.types.map(({ name }) => name),
    "names",
  );
  for (const field of fields) {
    const isGiven = costs.some((amounts) => amounts[field] !== undefined);
    // These change which function is used, so the sheet has them only if they were given.
    if (!isGiven && OPTIONAL_FIELDS.has(field)) continue;
    const values = (SHARED_FIELDS.some((one) => one === field) ? costs.slice(0, 1) : costs).map(
      (amounts) => amounts[field] ?? 0,
    );
    const unit = unitOf(field, style);
    const label =
      fieldName(field, style, year.period).replace(/^Or /, "Hire rate, ") +
      (unit ? `, per ${unit}` : "");
    const money = withCurrency(values.every(Number.isInteger) ? "#,##0" : "#,##0.00##", currency);
    lines.add({
      label,
      name: field,
      cells: () => values,
      style: STYLES.input,
      format: FORMATS[field] ?? money,
    });
  }
  if (demand.source.kind === "log") {
    lines.add({
      label: inputName("turnaround"),
      name: "turnaround",
      cells: () => [model.turnaround],
      style: STYLES.input,
    });
  }
}

/** Adds the lines cf and cv, and either ch or a rate card. */
export function addConversions(lines: SheetLines, model: Model): void {
  const { style, costs, year, currency, offers } = model;
  const { period } = year;
  if (style.owning === "rates") return;
  const format = withCurrency("#,##0.00", currency);
  const perType = (
    name: string,
    label: string,
    text: (ref: (name: string) => string) => string,
  ): void =>
    lines.add({
      label,
      name,
      format,
      cells: () => costs.map((_, k) => text((other) => lines.ref(other, k))),
    });
  const count = (unit: Unit): string => (unit === "year" ? "1" : lines.ref(unit));
  const perPeriod = (amount: string, unit: Unit): string =>
    unit === period ? amount : `${amount}*${count(unit)}/${count(period)}`;

  lines.heading(
    `Worked out for one ${period}`,
    model.demand.types.map(({ name }) => name),
  );
  const units = new Set<Unit>([period, style.runningUnit, ...offers.map(({ unit }) => unit)]);
  if (style.owning === "lease") units.add(style.leaseUnit);
  units.delete("year");
  for (const unit of units) {
    const value = inAYear(unit, year);
    lines.add({
      label: `${capital(unit)}s in a year`,
      name: unit,
      cells: () => [value],
      style: STYLES.input,
      format: Number.isInteger(value) ? "#,##0" : "#,##0.00",
    });
  }
  perType("perYear", "Owning a vehicle, per year", (ref) =>
    style.owning === "buy"
      ? `${ref("yearly")}-PMT(${ref("interest")},${ref("life")},${ref("price")},-${ref("resale")})`
      : `${ref("yearly")}+${ref("lease")}*${count(style.leaseUnit)}`,
  );
  perType("cf", inputName("cf", period), (ref) => `${ref("perYear")}/${count(period)}`);
  perType("cv", inputName("cv", period), (ref) =>
    perPeriod(
      style.running === "period" ? ref("running") : `${ref("distance")}*${ref("perDistance")}`,
      style.runningUnit,
    ),
  );

  if (model.kind !== "CONTRACTS") {
    perType("bare", `Hire rate alone, per ${period}`, (ref) => {
      const prices = offers.map(({ field, unit }) => perPeriod(ref(field), unit));
      return prices.length > 1 ? `MIN(${prices.join(",")})` : prices[0];
    });
    const label = style.hiredRun
      ? `Hiring and running one, per ${period}`
      : inputName("ch", period);
    return perType("ch", label, (ref) => ref("bare") + (style.hiredRun ? `+${ref("cv")}` : ""));
  }
  lines.heading("The rate card", [`${capital(period)}s`, "Price"]);
  offers.forEach(({ field, unit, isContract }, i) =>
    lines.add({
      label: `Hire by the ${unit}`,
      name: `offer${i}`,
      format: "General",
      cells: () =>
        isContract
          ? [`MAX(ROUND(${count(period)}/${count(unit)},0),1)`, lines.ref(field)]
          : [1, perPeriod(lines.ref(field), unit)],
    }),
  );
}

/** What FLEET.MIX takes for each type, found by name, so that sorting the log cannot swap two types' costs. */
export function addInLogOrder(
  lines: SheetLines,
  { costs, currency }: Model,
  liveNames: readonly string[],
): void {
  const row = (name: string): string => lines.ref(name, 0, costs.length);
  lines.add({ label: "" });
  lines.add({
    label: "In the order of the log’s types",
    cells: () => liveNames,
    style: STYLES.numberHeading,
    labelStyle: STYLES.heading,
  });
  const names = ["cf", "cv", "ch", "bare", "current", ...(lines.has("budget") ? ["price"] : [])];
  for (const name of names.filter((one) => lines.has(one))) {
    lines.add({
      label: lines.labelOf(name),
      name: `ordered ${name}`,
      format: name === "current" ? "#,##0" : withCurrency("#,##0.00", currency),
      // MATCH, and = in the playground, would take * and ? in a name for wildcards.
      cells: () =>
        liveNames.map((cell) => {
          const isIt = `EXACT(LOWER(${row("names")}),LOWER(${cell}))`;
          return `SUMPRODUCT(${isIt}*${row(name)})/SUMPRODUCT(${isIt}*1)`;
        }),
    });
  }
}
