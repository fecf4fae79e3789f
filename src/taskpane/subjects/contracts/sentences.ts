import type { ContractsAnalysis } from "./analysis";
import { list, number, plural } from "../../text/format";

export const NO_RUNNING = "This formula has no cost of use, so the total leaves out running costs.";

const ONE_PERIOD: Readonly<Record<string, string>> = {
  hour: "hourly",
  day: "daily",
  week: "weekly",
  month: "monthly",
  quarter: "quarterly",
  year: "yearly",
};
const COUNTS = "two three four five six seven eight nine ten eleven twelve".split(" ");

/** "daily", "four-week", or undefined where there is no such word. */
function contractName(length: number, unit: string): string | undefined {
  if (unit === "day" && length % 7 === 0) return contractName(length / 7, "week");
  if (unit === "day" && (length === 30 || length === 31)) return "monthly";
  if (unit === "week" && length === 13) return "quarterly";
  if (length === 1) return ONE_PERIOD[unit] ?? "one-period";
  return COUNTS[length - 2] && `${COUNTS[length - 2]}-${unit}`;
}

/** "Own 36, and book 40 four-week, 25 weekly and 310 daily hires", with no full stop. */
export function bookingSentence({ plan, booked, timeline: { unit } }: ContractsAnalysis): string {
  const own = `Own ${plan.size === 0 ? "none" : number(plan.size)}`;
  const used = booked.filter(({ vehicles }) => vehicles > 0).reverse();
  if (used.length === 0) return `${own}, and hire nothing`;
  const names = used.map(({ contract }) => contractName(contract.length, unit));
  if (unit === "period" || !names.every(Boolean)) {
    const parts = used.map(
      ({ contract, vehicles }) => `${plural(vehicles, "hire")} of ${plural(contract.length, unit)}`,
    );
    return `${own}, and book ${list(parts)}`;
  }
  const hires = used.length === 1 && used[0].vehicles === 1 ? "hire" : "hires";
  return `${own}, and book ${list(used.map(({ vehicles }, i) => `${number(vehicles)} ${names[i]}`))} ${hires}`;
}
