import { contractsTable } from "../../../functions/contracts";
import { ContractModel } from "../../../solver/contracts/contract-model";
import type { HiringProblem } from "../../../solver/contracts/problem";
import { optimum } from "../../../solver/search/optimum";
import { KNOWN_IN_ADVANCE, limitSentence } from "../../analysis/sentences";
import { Page, type ReportContext } from "../../report/page";
import * as sections from "../../report/sections";
import { plural } from "../../text/format";
import { inputName } from "../../text/inputs";
import type { NewSheet } from "../../workbook/workbook";
import type { ContractsAnalysis } from "./analysis";
import { bookingSentence, NO_RUNNING } from "./sentences";

export async function contractsReport(
  analysis: ContractsAnalysis,
  context: ReportContext,
): Promise<NewSheet> {
  const { model, plan, limit, hiring, booked, shortestAlone, timeline } = analysis;
  const { problem } = model;
  const { unit, dates } = timeline;
  const bestWith = (change: Partial<HiringProblem>): number =>
    optimum(new ContractModel({ ...problem, ...change }), limit);
  const shifted = {
    "Owning costs": await sections.shiftedFleets(
      (factor) => bestWith({ cf: problem.cf * factor }),
      plan.size,
    ),
    "Hiring costs": await sections.shiftedFleets(
      (factor) =>
        bestWith({ card: problem.card.map((one) => ({ ...one, price: one.price * factor })) }),
      plan.size,
    ),
  };
  const curve = sections.pricedSizes(analysis, sections.curveSizes(analysis));
  const hires = contractsTable(problem, hiring)
    .slice(2, -1)
    .map(([, start, ...rest]) => [dates?.[Number(start) - 1] ?? start, ...rest]);
  const demandRows = Array.from(analysis.demand, (value, t) => [
    value,
    problem.needed[t],
    hiring.inUse[t],
  ]);

  return Page.layOut(context, (page) => {
    const money = page.format(sections.totalsOf(plan), "money");
    const inWords = sections.moneyText(page, plan.total);
    const sentence = `${bookingSentence(analysis)}, for a total of ${inWords(plan.total)} over ${plural(plan.periods, unit)}. ${problem.cv === 0 ? `${NO_RUNNING} ` : ""}${limitSentence(analysis, inWords)}`;
    sections.opening(page, "Own, or hire on which contracts?", sections.AS_VALUES, sentence.trim());
    const alone = shortestAlone && { ...shortestAlone, saving: shortestAlone.cost - plan.total };
    sections.plannedSavings(
      page,
      money,
      analysis,
      alone && [["Against the shortest contract alone", alone]],
    );
    sections.curveChart(
      page,
      curve.map(([size]) => size),
    );
    sections.shiftTable(page, "How far the rates can move", shifted);

    const format = page.format(
      [problem.cf, problem.cv, ...problem.card.map(({ price }) => price)],
      "rate",
    );
    page.heading("Inputs", ["Price", "Hires booked"]);
    for (const rate of ["cf", "cv"] as const)
      page.line(inputName(rate, unit), [{ value: problem[rate], format }, { value: "" }]);
    for (const { contract, vehicles } of booked) {
      page.line(`Hiring a vehicle for ${plural(contract.length, unit)}`, [
        { value: contract.price, format },
        { value: vehicles, format: "#,##0" },
      ]);
    }
    sections.assumptions(page, [
      KNOWN_IN_ADVANCE,
      `A contract that runs past the last ${unit} is paid ${problem.prorate ? "only for the part inside" : "in full"}.`,
      limit < Infinity && `You may own at most ${plural(limit, "vehicle")}.`,
      analysis.demand.some((value, t) => value > problem.needed[t]) &&
        "Vehicles already on hire are paid for.",
      sections.USUAL_ASSUMPTIONS,
    ]);

    sections.curveTable(page, money, curve);
    sections.searchLog(page, analysis.log);
    const startFormat = !dates ? "#,##0" : unit === "hour" ? "d mmm hh:mm" : "d mmm yyyy";
    page.table("The contracts to book", ["Start", "Length", "Vehicles", "Cost"], hires, [
      startFormat,
      "#,##0",
      "#,##0",
      money,
    ]);
    page.table("Demand, in order", ["Demand", "Still needed", "Owned in use"], demandRows, [
      page.format(analysis.demand),
      "#,##0",
      "#,##0",
    ]);
  });
}
