import { type Evidence, suspicion } from "../evidence";
import type { Lines } from "../lines";
import { wordings } from "../messages";
import { repeatedDatesIn } from "../repeats";

/** Six depots listed under the same 59 dates would count as 354 periods. */
export function repeatedDates(lines: Lines): Evidence[] {
  const repeats = lines.span > 1 ? repeatedDatesIn(lines) : undefined;
  if (!repeats) return [];
  return [suspicion(lines.firstNumber(repeats.line), false, wordings.repeats(lines.name, repeats))];
}
