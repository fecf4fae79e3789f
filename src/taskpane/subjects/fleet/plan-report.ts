import type { ExtendedModel } from "../../../solver/extended/extended-model";
import { limitSentence } from "../../analysis/sentences";
import { percent } from "../../text/format";
import { inputName } from "../../text/inputs";
import type { NewSheet } from "../../workbook/workbook";
import { type Figure, Page, type ReportContext } from "../../report/page";
import * as sections from "../../report/sections";
import type { FleetAnalysis } from "./analysis";
import { ownSentence } from "./sentences";

/** The extended model goes beyond Excel's own formulas, so its report is values. */
export function planReport(
  model: ExtendedModel,
  analysis: FleetAnalysis,
  context: ReportContext,
): NewSheet {
  const { plan, limit, timeline, uncertain } = analysis;
  const { demand, weights, cv, ch, sd } = model.table;
  const curve = sections.pricedSizes(analysis, sections.curveSizes(analysis));
  const listed = [
    { heading: "Demand", values: demand, kind: "count" } as const,
    weights.some((weight) => weight !== 1) &&
      ({ heading: "Counts as", values: weights, kind: "count" } as const),
    { heading: "Cost of use", values: cv, kind: "rate" } as const,
    { heading: "Cost of hire", values: ch, kind: "rate" } as const,
    sd && ({ heading: "Forecast error", values: sd, kind: "count" } as const),
  ].flatMap((one) => one || []);
  const rows = Array.from(demand, (_, t) => listed.map(({ values }) => values[t]));

  return Page.layOut(context, (page) => {
    const money = page.format(sections.totalsOf(plan), "money");
    const inWords = sections.moneyText(page, plan.total);
    const sentence = `${ownSentence(analysis, inWords)} ${limitSentence(analysis, inWords)}`;
    sections.opening(page, "Own or hire?", sections.AS_VALUES, sentence.trim());
    sections.plannedSavings(page, money, analysis);
    sections.curveChart(
      page,
      curve.map(([size]) => size),
    );

    page.heading("Inputs, and how far each can move alone", ["Lowest", "Now", "Highest"]);
    const format = page.format([model.cf, cv[0], ch[0]], "rate");
    for (const { rate, value, lowest, highest, varies } of analysis.ranges) {
      const bound = (amount: number): Figure =>
        amount === Infinity
          ? { value: "No limit" }
          : { value: amount, format: varies ? `+${format};-${format}` : format };
      page.line(inputName(rate, timeline.unit), [
        bound(lowest),
        varies ? { value: "By season" } : bound(value),
        bound(highest),
      ]);
    }
    page.line(inputName("pmax"), [
      { value: "" },
      { value: limit === Infinity ? "No limit" : limit, format: "#,##0" },
      { value: "" },
    ]);
    sections.assumptions(page, [
      "Between its lowest and highest, a rate leaves this fleet among the cheapest.",
      !analysis.rates && "Amounts with a sign are added to the rate in every period.",
      model.availability < 1 &&
        `${percent(model.availability, 1)} of owned vehicles are fit to work.`,
      uncertain && "Demand may miss its forecast, so costs are averages over that error.",
      sections.USUAL_ASSUMPTIONS,
    ]);

    sections.curveTable(page, money, curve);
    sections.searchLog(page, analysis.log);
    page.table(
      "Demand, in order",
      listed.map((one) => one.heading),
      rows,
      listed.map((one) => page.format(one.values, one.kind)),
    );
  });
}
