// What a planner reads about each sign, in the manner of ../messages.ts.
import { count, type LineName, quote } from "../messages";
import type { Repeats } from "./repeats";

/** One finding, worded for each verdict that it can get. */
export interface Wording {
  readonly refusal: string;
  readonly warning: string;
  /** A name for what was left out, such as "dates". */
  readonly leftOut?: string;
}

const same = (text: string): Wording => ({ refusal: text, warning: text });

function shown(value: number): number {
  return Number(value.toPrecision(10));
}

export const wordings = {
  labels: (line: LineName, what: string): Wording => ({
    refusal: `this ${line} looks like ${what}, not demand. Select the demand without that ${line}.`,
    warning: `This ${line} was read as demand but looks like ${what}. If so, leave it out.`,
    leftOut: what,
  }),
  labelsAlone: (line: LineName, what: string): Wording => ({
    ...wordings.labels(line, what),
    refusal: `this ${line} looks like ${what}, and there is no demand beside it. Select the vehicles needed, or count bookings with FLEET.DEMAND.`,
  }),
  unlikeItsLabel: (line: LineName, label: string, value: number): Wording => ({
    refusal: `${shown(value)} does not fit the label ${quote(label)}. Leave a ${line} of dates or periods out of the range, or rename it if it is demand.`,
    warning: `The numbers labelled ${quote(label)} were read as demand. If they are dates or periods, leave them out.`,
  }),
  heading: (value: number, what: string): Wording => ({
    refusal: `${shown(value)} looks like ${what} used as a heading. Start the range after it.`,
    warning: `${shown(value)} was read as demand but looks like ${what}. If it is a heading, leave it out.`,
  }),
  log: {
    refusal:
      "these look like start and end times, not demand. Count the vehicles out with FLEET.DEMAND(start, end), and use its result.",
    warning:
      "These look like start and end times. If each row is a booking, count the vehicles with FLEET.DEMAND.",
  },
  summary: (label: string): Wording => ({
    refusal: `${quote(label)} marks a total, but its numbers are not the total of the others. Leave totals out of the range.`,
    warning: `The numbers labelled ${quote(label)} were read as demand. If they are a summary, leave them out.`,
    leftOut: quote(label),
  }),
  total: (value: number, kind: "total" | "subtotal" | "average"): Wording => {
    const what = kind === "average" ? "an average" : `a ${kind}`;
    return {
      refusal: `${shown(value)} looks like ${what} of the numbers next to it. Leave totals and averages out of the range, or include their labels.`,
      warning: `${shown(value)} was read as demand but looks like ${what} of the numbers next to it. If so, leave it out.`,
    };
  },
  unlike: (line: LineName, label: string | undefined): Wording => {
    const subject = label ? `the ${line} ${quote(label)}` : `this ${line}`;
    return {
      refusal: `${subject} is a different kind of number from the rest. Select only the ${line} of vehicles needed, or use FLEET.MIX for several types.`,
      warning: `The numbers in ${subject} were read as demand but may be something else. If so, leave them out.`,
    };
  },
  text: (text: string): Wording => ({
    refusal: `${quote(text)} is not a number. Enter the demand, or 0 if nothing was needed. Clear the cell only if the period should not count.`,
    warning: `${quote(text)} was skipped. If it stands for a period's demand, enter the number alone.`,
  }),
  note: same,
  totalAmongNumbers: (text: string): Wording =>
    same(`${quote(text)} marks a total, not a period's demand. Leave totals out of the range.`),
  aboveHeading: (value: number, text: string): Wording =>
    same(
      `${shown(value)} comes before the text ${quote(text)}. If that is the heading, start the range there. If it is a period, enter its demand, or 0 for none.`,
    ),
  trailingZeros: (zeros: number): Wording => ({
    refusal: `the last ${count(zeros)} cells are zeros. Some Excel builds send empty cells as zeros, so select only the filled cells.`,
    warning: `The last ${count(zeros)} periods are zero, and count as idle. If they are still to come, leave them out.`,
  }),
  gaps: (blanks: number): Wording =>
    same(
      `${count(blanks)} blank ${blanks === 1 ? "cell" : "cells"} among the numbers did not count. Enter 0 for a period with no demand.`,
    ),
  repeats: (line: LineName, { dated, different, areTimed }: Repeats): Wording => {
    const dates = `${count(different)} different dates${areTimed ? " and times" : ""}`;
    return same(
      `Dates repeat: ${count(dated)} ${line}s have ${different === 1 ? "the same date" : dates}, but each ${line} counts as a period. Add up the ${line}s that match, or select one depot's.`,
    );
  },
  pooled: (line: LineName, lines: number): Wording =>
    same(
      `All ${count(lines)} ${line}s were read as periods for one vehicle type. For a type in each ${line}, use FLEET.MIX.`,
    ),
};
