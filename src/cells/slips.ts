// Inputs that are valid, but are probably not what was meant.
import type { Contract } from "../solver/contracts/problem";
import type { Rates } from "../solver/model";
import { amount, count, counted, percentage } from "./messages";
import type { Doubt } from "./problem";

const about = (argument: string, text: string): Doubt => ({ place: { argument }, text });

/** `hire` names the argument that the hire rate is from. */
export function rateSlips({ cf, cv, ch }: Rates, hire = "ch", vehicle = "a vehicle"): Doubt[] {
  const times = (ratio: number): string => `${count(Math.round(ratio))} times`;
  const samePeriod = "Are all the rates for the same period?";
  const slips: Doubt[] = [];
  if (ch > 0 && cf >= 3 * ch) {
    slips.push(
      about(
        "cf",
        `Owning ${vehicle} costs ${times(cf / ch)} as much as hiring one. ${samePeriod} This may be a yearly cost beside a daily rate.`,
      ),
    );
  }
  if (cf + cv > 0 && ch >= 24 * (cf + cv)) {
    slips.push(
      about(
        hire,
        `Hiring ${vehicle} costs ${times(ch / (cf + cv))} as much as owning and using one. ${samePeriod}`,
      ),
    );
  }
  if (cv > ch) {
    slips.push(
      about(
        "cv",
        `Just using ${vehicle} that you own (${amount(cv)}) costs more than hiring one (${amount(ch)}). Are the rates in the right order, and does the hire rate include fuel?`,
      ),
    );
  }
  return slips;
}

export function demandSlips({ periods }: { readonly periods: number }): Doubt[] {
  return periods > 1
    ? []
    : [
        about(
          "demand",
          "Demand is a single number, so there are no peaks to hire for. Did you mean to select a range?",
        ),
      ];
}

export function availabilitySlips(availability: number): Doubt[] {
  if (availability >= 0.5) return [];
  const [share, rest] = [availability, 1 - availability].map((one) => percentage(one));
  return [
    about(
      "availability",
      `Only ${share} of owned vehicles are fit to work. If ${share} is your downtime, enter ${rest}.`,
    ),
  ];
}

export function cardSlips(card: readonly Contract[], unit: string): Doubt[] {
  const longer = card.find(({ price }, i) => price < card[i - 1]?.price);
  if (!longer) return [];
  return [
    about(
      "prices",
      `Hiring for ${counted(longer.length, unit)} costs less than a shorter hire. Each price must be for the whole contract, not for one ${unit} of it.`,
    ),
  ];
}
