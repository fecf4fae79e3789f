import type { Wording } from "./messages";
import type { Omission } from "./omissions";

/** Whether the lines are read as one series, or each as a vehicle type. */
export type Purpose = "series" | "types";

/** What one sign makes of some cells. Signs only report; `verdictOn` decides. */
export interface Evidence {
  /** The cell to name. */
  readonly at: number;
  /**
   * What a label says: "firm" for words such as Total and Date that never head demand, and "soft"
   * for those such as Peak and Q1 that sometimes do.
   */
  readonly label?: "firm" | "soft";
  /** Whether the values contradict the suspicion, fit it, or are too unlikely to be chance. */
  readonly values: "contrary" | "fitting" | "conclusive";
  /** The line that the label speaks for. */
  readonly line?: Omission;
  readonly wording: Wording;
}

export type Verdict = "leaveOut" | "refuse" | "warn";

const VERDICTS: Readonly<Record<string, Record<Evidence["values"], Verdict>>> = {
  firm: { contrary: "refuse", fitting: "leaveOut", conclusive: "leaveOut" },
  soft: { contrary: "warn", fitting: "leaveOut", conclusive: "leaveOut" },
  none: { contrary: "warn", fitting: "warn", conclusive: "refuse" },
};

export function verdictOn({ label, values }: Evidence): Verdict {
  return VERDICTS[label ?? "none"][values];
}

/** Evidence from values alone. */
export function suspicion(at: number, isConclusive: boolean, wording: Wording): Evidence {
  return { at, values: isConclusive ? "conclusive" : "fitting", wording };
}
