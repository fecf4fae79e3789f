/** Why a problem with valid inputs has no answer that we can stand behind. */
export type RefusalReason =
  "noOptimum" | "fleetTooLarge" | "mixTooHard" | "logTooLong" | "contractsTooHard" | "capAndBudget";

export class Refusal extends Error {
  constructor(readonly reason: RefusalReason) {
    super(reason);
  }
}
