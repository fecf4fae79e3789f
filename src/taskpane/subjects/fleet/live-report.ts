import type { FlatModel } from "../../../solver/paper/flat-model";
import { formula, STYLES } from "../../sheets/layout";
import { inputName } from "../../text/inputs";
import { withSymbol } from "../../workbook/number-formats";
import type { NewCell, NewSheet } from "../../workbook/workbook";
import * as native from "./native-formulas";
import { type Figure, Page, type ReportContext } from "../../report/page";
import * as sections from "../../report/sections";
import type { FleetAnalysis } from "./analysis";

const NAMES = [
  "demand",
  "cf",
  "cv",
  "ch",
  "pmax",
  "periods",
  "breakEven",
  "floor",
  "nextUse",
  "unlimited",
] as const;

/** The paper's model in Excel's own formulas. Its sentences are formulas too, so that none goes stale. */
export function liveReport(
  model: FlatModel,
  analysis: FleetAnalysis,
  context: ReportContext,
): NewSheet {
  const { plan, limit, demand, timeline } = analysis;
  sections.requireRoom(demand.length);
  const sizes = sections.curveSizes(analysis);
  const demandRows = Array.from(demand, (value) => [value]);

  return Page.layOut(context, (page) => {
    const cells = Object.fromEntries(
      NAMES.map((name) => [name, page.ref(name)]),
    ) as unknown as native.NativeCells;
    const money = page.format(sections.totalsOf(plan), "money");
    const rate = page.format([model.cf, model.cv, model.ch], "rate");
    const totalAt = (size: string): string => native.costs(cells, size).join("+");

    const [sentence, sample] = recommendation(
      page,
      cells,
      timeline.unit,
      money.includes(".") ? 2 : 0,
    );
    const note = "Change a blue cell, and everything above the iteration log follows.";
    sections.opening(page, "Own or hire?", note, sentence, sample);

    const against = (size: string, row: number): sections.Comparison => {
      const ifGiven = (text: string): NewCell => formula(`IF(ISNUMBER(D${row}),${text},"")`);
      return {
        size: formula(size),
        cost: ifGiven(totalAt(`D${row}`)),
        saving: ifGiven(`E${row}-${page.ref("total")}`),
      };
    };
    const first = sections.cornerOf(page, "size").row + 2;
    const current = page.ref("current");
    sections.savings(page, money, {
      best: {
        size: formula(native.optimum(cells)),
        cost: formula(totalAt(page.ref("size"))),
        saving: "",
      },
      today: against(`IF(ISNUMBER(${current}),${current},"${sections.NOT_GIVEN}")`, first + 1),
      hiring: against("0", first + 2),
      peak: against(`ROUNDUP(MAX(${cells.demand}),0)`, first + 3),
    });
    sections.curveChart(page, sizes);

    page.heading("Inputs, and how far each can move alone", ["Lowest", "Now", "Highest"]);
    const ranges = native.rateRanges(cells, page.ref("lastWork"), page.ref("nextWork"));
    const input = (name: string, value: NewCell, format: string): Figure => ({
      name,
      value,
      format,
      style: STYLES.input,
    });
    for (const name of ["cf", "cv", "ch"] as const) {
      const [lowest, highest] = ranges[name].map((text) => ({
        value: formula(text),
        format: rate,
      }));
      page.line(inputName(name, timeline.unit), [lowest, input(name, model[name], rate), highest]);
    }
    const alone = (figure: Figure): Figure[] => [{ value: "" }, figure, { value: "" }];
    page.line(
      inputName("pmax"),
      alone(input("pmax", limit === Infinity ? "No limit" : limit, "#,##0")),
    );
    page.line(
      inputName("current"),
      alone(input("current", plan.current?.size ?? sections.NOT_GIVEN, "#,##0")),
    );
    sections.assumptions(page, [
      "Between its lowest and highest, a rate leaves this fleet among the cheapest.",
      sections.USUAL_ASSUMPTIONS,
    ]);

    const firstSize = sections.cornerOf(page, "curve").row + 2;
    sections.curveTable(
      page,
      money,
      sizes.map((size, i) => {
        const row = firstSize + i;
        return [size, ...[`SUM(C${row}:E${row})`, ...native.costs(cells, `$A${row}`)].map(formula)];
      }),
    );
    workings(page, cells, timeline.unit, page.format(demand));
    page.line("Fleet’s own answer when this report was made", [
      { value: plan.size, format: "#,##0" },
    ]);
    sections.searchLog(page, analysis.log);
    page.table("Demand, in order", ["Demand"], demandRows, [page.format(demand)], {
      name: "demand",
      style: STYLES.input,
    });
  });
}

/** The formula, and text as long as the longest that it may show. */
function recommendation(
  page: Page,
  { periods, pmax }: native.NativeCells,
  unit: string,
  decimals: number,
): [NewCell, string] {
  const [size, total] = [page.ref("size"), page.ref("total")];
  // TEXT would need a format in the reader's own language.
  const [before, after] = withSymbol("\n", page.context.currency).replace(/"/g, '""').split("\n");
  const parts = [
    `IF(${size}=0,"Own no vehicles, and hire all that you need","Own "&FIXED(${size},0)&IF(${size}=1," vehicle"," vehicles")&IF(${size}<MAX(${page.ref("demand")})," and hire the rest",""))`,
    `", for a total of ${before}"&FIXED(${total},${decimals})&"${after} over "&FIXED(${periods},0)&IF(${periods}=1," ${unit}."," ${unit}s.")`,
    `IF(ISNUMBER(${pmax}),IF(${size}<${page.ref("unlimited")}," Without your limit, "&FIXED(${page.ref("unlimited")},0)&" would be cheaper.",""),"")`,
  ];
  return [formula(parts.join("&")), "x".repeat(150)];
}

function workings(page: Page, cells: native.NativeCells, unit: string, demandFormat: string): void {
  const size = page.ref("size");
  const exact = "#,##0.00";
  const line = (label: string, name: string, text: string, format = "#,##0"): void =>
    page.line(label, [{ name, value: formula(text), format }]);
  page.heading("Workings: the best fleet");
  line(`Number of ${unit}s`, "periods", `COUNT(${cells.demand})`);
  line(
    `Work that a vehicle needs to pay its way, in ${unit}s`,
    "breakEven",
    native.breakEven(cells),
    exact,
  );
  line("Vehicles that work more often than that", "floor", native.floor(cells));
  line(
    "Work for one more than those",
    "nextUse",
    native.workOfNext(cells, cells.floor),
    demandFormat,
  );
  line("Best fleet without a limit", "unlimited", native.unlimited(cells));
  line(
    "Work for the last vehicle owned",
    "lastWork",
    `IF(${size}>0,${native.workOfNext(cells, `(${size}-1)`)},0)`,
    demandFormat,
  );
  const mayGrow = `IF(ISNUMBER(${cells.pmax}),${size}<INT(${cells.pmax}),TRUE)`;
  line(
    "Work for one more, if it is allowed",
    "nextWork",
    `IF(${mayGrow},${native.workOfNext(cells, size)},0)`,
    demandFormat,
  );
}
