import { freeSheetName } from "../../taskpane/workbook/workbook";

const LONGEST = 31;
/** Excel keeps this one for tracked changes. */
const RESERVED = "History";

/** For each name that is wanted, one that Excel allows and that no other sheet has. */
export function allowedNames(wanted: readonly string[], taken: readonly string[] = []): string[] {
  const used = [RESERVED, ...taken];
  const clean = (name: string, length: number): string =>
    name
      .replace(/[[\]:*?/\\]/g, " ")
      .slice(0, length)
      .replace(/^['\s]+|['\s]+$/g, "") || "Data";
  const isFine = (name: string): boolean =>
    !/[[\]:*?/\\]|^'|'$|^$/.test(name) &&
    name.length <= LONGEST &&
    freeSheetName(name, used) === name;
  // Those that can keep their names are served first.
  const kept = wanted.map((name) => isFine(name) && used.push(name));
  return wanted.map((name, i) => {
    if (kept[i]) return name;
    used.push(freeSheetName(clean(name, LONGEST - " 99".length), used));
    return used[used.length - 1];
  });
}
