import { LIMITS } from "../../../solver/limits";
import { FORMATS, formula, spillFormat, STYLES, titled } from "../../sheets/layout";
import { capital } from "../../text/format";
import { inputName } from "../../text/inputs";
import { absolute, cellName } from "../../workbook/addresses";
import { withCurrency } from "../../workbook/number-formats";
import type { Block, NewSheet } from "../../workbook/workbook";
import { Calls, fleet } from "../calls";
import { addConversions, addInLogOrder, addInputs } from "../conversions";
import { placeDemand, type PlacedDemand } from "../demand-blocks";
import { SheetLines } from "../lines";
import type { Model } from "../model";

const FIRST_ROW = 3;
/** The hire rates in the sensitivity table, as shares of the real one. */
const HIRE_SHARES = [0.7, 0.85, 1, 1.15, 1.3];
/** The columns of each function's result. */
const RESULT_WIDTHS = {
  OPTIMUM: [],
  PLAN: [215, 120],
  MIX: [150, 90, 120, 140],
  CONTRACTS: [70, 60, 70, 80, 120],
};

/** One sheet with the answer on top, then the inputs and their conversions. Tables stand to the right. */
export function modelSheet(model: Model, hasSpillReferences: boolean): NewSheet {
  const { kind, costs, demand, year } = model;
  const lines = new SheetLines(FIRST_ROW);
  const valueColumns = Math.max(costs.length, 2);
  const widths: number[] = RESULT_WIDTHS[kind];
  // Below the answer, whose check runs on to the right.
  const result = {
    row: FIRST_ROW + (model.hasTypes ? costs.length : 0) + 5,
    column: valueColumns + 2,
  };
  const placed = placeDemand(
    model,
    lines,
    { ...result, column: result.column + (widths.length && widths.length + 1) },
    hasSpillReferences,
  );
  const calls = new Calls(model, lines, placed);
  const money = withCurrency(FORMATS.money, model.currency);
  const periods = demand.types[0].values.length;
  const resultRows = {
    OPTIMUM: 0,
    PLAN: 13,
    MIX: costs.length + 2,
    CONTRACTS: Math.min(periods, LIMITS.contractPeriods) * model.offers.length + 3,
  }[kind];
  const anchor = absolute({ ...result, rows: 1, columns: 1 });
  const spilt =
    kind === "CONTRACTS" && hasSpillReferences
      ? `${anchor}#`
      : absolute({ ...result, rows: resultRows, columns: widths.length });

  const checks = addAnswer(lines, model, calls, placed, spilt, money);
  addInputs(lines, model);
  addConversions(lines, model);
  if (model.hasTypes && placed.liveNames) addInLogOrder(lines, model, placed.liveNames);
  addOtherWorkings(lines, model, placed);
  const sensitivity = lines.nextRow + 1;

  return {
    name: "Fleet model",
    blocks: [
      ...titled(
        "Own or hire?",
        `Change the blue cells. Demand is read, ${year.period} by ${year.period}, from where you keep it.`,
      ),
      ...placed.blocks(),
      ...lines.toBlocks(),
      ...checks,
      ...(kind === "OPTIMUM" ? [] : resultBlocks(kind, result, resultRows, calls.call(), money)),
      ...sensitivityBlocks(sensitivity, calls, money),
    ],
    columnWidths: [
      270,
      ...Array<number>(valueColumns).fill(120),
      24,
      ...widths,
      ...(widths.length > 0 ? [24] : []),
      ...placed.columnWidths,
    ],
    select: kind === "OPTIMUM" ? { row: FIRST_ROW + 1, column: 1 } : result,
    rows: result.row + Math.max(demand.cells.length, resultRows),
  };
}

/** Returns the FLEET.CHECK cells that go beside it. */
function addAnswer(
  lines: SheetLines,
  model: Model,
  calls: Calls,
  demand: PlacedDemand,
  spilt: string,
  money: string,
): Block[] {
  const { kind, costs, hasTypes } = model;
  const result = (): string => (kind === "OPTIMUM" ? calls.call() : spilt);
  const checks: Block[] = [];
  const check = (range: string): number =>
    checks.push({
      row: lines.nextRow,
      column: 2,
      cells: [[formula(fleet("CHECK", [range]))]],
      style: STYLES.note,
    });
  lines.heading("Answer");
  if (!hasTypes || !demand.typesStandAlone) check(demand.all);
  lines.add({
    label: "Vehicles to own",
    name: "size",
    cells: () => [calls.size(result())],
    style: STYLES.answer,
    labelStyle: STYLES.answer,
    format: "#,##0",
  });
  (hasTypes ? model.demand.types : []).forEach((_, k) => {
    if (demand.typesStandAlone) check(demand.ofType[k]);
    lines.add({
      label: formula(`"    "&INDEX(${spilt},${k + 2},1)`),
      cells: () => [`INDEX(${spilt},${k + 2},2)`],
      format: "#,##0",
    });
  });
  if (kind === "CONTRACTS" && model.style.hiredRun) {
    lines.add({ label: "Owning and hiring", cells: () => [calls.planTotal(spilt)], format: money });
    const cells = (): string[] => [fleet("COST", [demand.all, "0", "0", "0", lines.ref("cv")])];
    lines.add({
      label: "Running, the same under any plan",
      name: "allRunning",
      cells,
      format: money,
    });
  }
  lines.add({
    label: `Total cost, over the ${model.year.period}s of demand`,
    name: "total",
    cells: () => [calls.total(result(), lines.ref("size"))],
    format: money,
  });
  if (costs.some(({ current }) => current !== undefined)) {
    const saving = (): string =>
      kind === "PLAN" ? `INDEX(${spilt},13,2)` : `${calls.todaysTotal()}-${lines.ref("total")}`;
    lines.add({ label: "Saving on today’s fleet", cells: () => [saving()], format: money });
  }
  return checks;
}

function addOtherWorkings(lines: SheetLines, { kind, year }: Model, demand: PlacedDemand): void {
  const hasLimit = lines.has("budget") && kind !== "MIX";
  const hasPeriods = lines.has("current") && kind !== "PLAN";
  if (hasLimit || hasPeriods || lines.has("downtime")) lines.heading("Other workings");
  const affordable = (): string => `INT(${lines.ref("budget")}/${lines.ref("price")})`;
  if (hasLimit) {
    const cells = (): string[] => [
      lines.has("cap") ? `MIN(${lines.ref("cap")},${affordable()})` : affordable(),
    ];
    lines.add({ label: "Most that the budget allows", name: "limit", cells, format: "#,##0" });
  }
  if (lines.has("downtime")) {
    lines.add({
      label: inputName("availability"),
      name: "availability",
      cells: () => [`1-${lines.ref("downtime")}`],
      format: "0.0#%",
    });
  }
  if (hasPeriods) {
    // The fixed cost of one vehicle, at a rate of 1, counts the periods.
    const cells = (): string[] => [
      kind === "MIX" && demand.typesStandAlone
        ? fleet("COST", [demand.ofType[0], "1", "1", "0", "0"])
        : `${fleet("COST", [demand.all, "1", "1", "0", "0"])}/${demand.ofType.length}`,
    ];
    lines.add({
      label: `${capital(year.period)}s of demand`,
      name: "periods",
      cells,
      format: "#,##0",
    });
  }
}

function resultBlocks(
  kind: "PLAN" | "MIX" | "CONTRACTS",
  { row, column }: { row: number; column: number },
  rows: number,
  call: string,
  money: string,
): Block[] {
  const columns = RESULT_WIDTHS[kind].length;
  const at = (down: number, across: number): string =>
    cellName({ row: row + down, column: column + across });
  const moneyAt = (across: number, down: number, count: number): Block =>
    spillFormat(at(down, across), count, 1, undefined, money);
  const formats =
    kind === "PLAN"
      ? [
          moneyAt(1, 1, 4),
          moneyAt(1, 9, 2),
          moneyAt(1, 12, 1),
          spillFormat(at(5, 1), 1, 1, undefined, FORMATS.share),
        ]
      : [moneyAt(kind === "MIX" ? 2 : 4, 1, rows - 1)];
  return [
    spillFormat(at(0, 0), 1, 1, STYLES.heading),
    spillFormat(at(0, 1), 1, columns - 1, STYLES.numberHeading),
    ...formats,
    { row, column, cells: [[formula(call)]] },
  ];
}

function sensitivityBlocks(row: number, calls: Calls, money: string): Block[] {
  const cells = HIRE_SHARES.map((_, i) => {
    const [share, size] = ["A", "B"].map((letter) => `$${letter}${row + i + 2}`);
    return [calls.size(calls.call(share)), calls.total(calls.call(share), size, share)].map(
      formula,
    );
  });
  return [
    {
      row,
      column: 0,
      cells: [["If hire rates were this share of yours", "Own", "Total cost"]],
      style: STYLES.numberHeading,
    },
    {
      row: row + 1,
      column: 0,
      cells: HIRE_SHARES.map((share) => [share]),
      style: STYLES.input,
      numberFormat: FORMATS.share,
    },
    { row: row + 1, column: 1, cells: cells.map(([size]) => [size]), numberFormat: "#,##0" },
    { row: row + 1, column: 2, cells: cells.map(([, total]) => [total]), numberFormat: money },
  ];
}
