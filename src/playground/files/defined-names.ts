// A workbook's defined names, as the playground can hold them: each for the whole workbook.
import { isRange } from "@borgar/fx";
import { hasBrackets, nameKey, renamed, tokensOf } from "./formulas";
import type { Book } from "./protocol";

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
  /** The only sheet that knows it. */
  readonly sheet: string | undefined;
}

interface Entry extends DefinedName {
  readonly newName: string;
  isLost: boolean;
}

export class DefinedNames {
  private readonly entries = new Map<string, Entry>();

  constructor(given: readonly DefinedName[]) {
    const wanted = new Set(given.map(({ name }) => name.toLowerCase()));
    const taken = new Set<string>();
    for (const one of [...given].sort((a, b) => Number(!!a.sheet) - Number(!!b.sheet))) {
      let newName = one.name;
      const isFree = (lower: string): boolean =>
        !taken.has(lower) && (newName === one.name || !wanted.has(lower));
      for (let copy = 2; !isFree(newName.toLowerCase()); copy++) newName = `${one.name}_${copy}`;
      taken.add(newName.toLowerCase());
      const isLost = hasBrackets(one.formula) || isRelative(one.formula);
      this.entries.set(scoped(nameKey(one.name, one.formula), one.sheet), {
        ...one,
        newName,
        isLost,
      });
    }
    // A name that uses a lost one is lost too.
    for (let before = 0; before < this.lost.length;) {
      before = this.lost.length;
      for (const entry of this.entries.values())
        entry.isLost ||= this.follow(entry.formula, entry.sheet) === undefined;
    }
  }

  get kept(): Book["names"] {
    return [...this.entries.values()].flatMap(({ newName, formula, sheet, isLost }) =>
      isLost ? [] : [[newName, this.follow(formula, sheet) as string] as const],
    );
  }

  get lost(): string[] {
    return [...this.entries.values()].flatMap(({ name, isLost }) => (isLost ? name : []));
  }

  /** Such as "Rate of North as Rate_2". */
  get changed(): string[] {
    return [...this.entries.values()].flatMap(({ name, newName, sheet, isLost }) =>
      isLost || name === newName ? [] : `${name} of ${sheet} as ${newName}`,
    );
  }

  /** A formula of a sheet, under the names' new spellings. Undefined if it uses one that is lost. */
  follow(formula: string, sheet: string | undefined): string | undefined {
    if (this.entries.size === 0) return formula;
    let isLost = false;
    const followed = renamed(formula, {
      name: (key, home) => {
        const entry = this.entries.get(scoped(key, home ?? sheet)) ?? this.entries.get(scoped(key));
        isLost ||= entry?.isLost === true;
        return entry?.newName;
      },
    });
    return isLost ? undefined : followed;
  }
}

function scoped(key: string, sheet = ""): string {
  return `${sheet.toLowerCase()}!${key}`;
}

/** `Data!$A1` means another cell in each row that uses it. */
function isRelative(formula: string): boolean {
  return tokensOf(formula).some(
    (token) => isRange(token) && /(^|:)[^$]|[A-Z]\d/i.test(token.value),
  );
}
