// The paper's model in Excel's own functions, for readers of a report who lack the add-in.

/** References to the cells that hold each input and working figure. */
export interface NativeCells {
  readonly demand: string;
  readonly cf: string;
  readonly cv: string;
  readonly ch: string;
  readonly pmax: string;
  readonly periods: string;
  readonly breakEven: string;
  readonly floor: string;
  readonly nextUse: string;
  readonly unlimited: string;
}

/** The textbook's m. The margin is rounded to the digits typed, so that a tie stays a tie. */
export function breakEven({ cf, cv, ch, periods }: NativeCells): string {
  return `IF(${ch}>${cv},${periods}*${cf}/ROUND(${ch}-${cv},14-INT(LOG10(${ch}))),${periods})`;
}

/** The whole part of the lowest level that demand exceeds in no more than m periods. */
export function floor({ demand, periods, breakEven: m }: NativeCells): string {
  const rank = `INT(${m}*(1+1E-13))+1`;
  return `IF(${rank}>${periods},0,INT(LARGE(${demand},${rank})))`;
}

/** Periods of work for one vehicle beyond `size`. With fractional demand, some are part periods. */
export function workOfNext({ demand: d }: NativeCells, size: string): string {
  return `SUMPRODUCT((${d}>=${size}+1)*1)+SUMPRODUCT((${d}>${size})*(${d}<${size}+1)*(${d}-${size}))`;
}

/** One more vehicle only if it beats break-even by more than rounding. */
export function unlimited({
  demand: d,
  floor: size,
  nextUse: use,
  breakEven: m,
}: NativeCells): string {
  const rounding = `1E-13*${m}+1E-15*SUMPRODUCT((${d}>${size})*(${d}<${size}+1)*${d})`;
  return `${size}+IF(${use}-${m}>${rounding},1,0)`;
}

export function optimum({ unlimited: size, pmax }: NativeCells): string {
  return `MIN(${size},IF(ISNUMBER(${pmax}),INT(${pmax}),1E9))`;
}

/** The rates at which the last vehicle stops paying its way, or the next starts to, given their work. */
export function rateRanges(
  { cf, cv, ch, periods: n }: NativeCells,
  last: string,
  next: string,
): Record<"cf" | "cv" | "ch", [lowest: string, highest: string]> {
  const lowest = (work: string, rate: (work: string) => string): string =>
    `IF(${work}>0,MAX(${rate(work)},0),0)`;
  const highest = (work: string, rate: (work: string) => string): string =>
    `IF(${work}>0,${rate(work)},"No limit")`;
  const owning = (work: string): string => `(${ch}-${cv})*${work}/${n}`;
  const using = (work: string): string => `${ch}-${n}*${cf}/${work}`;
  const hiring = (work: string): string => `${cv}+${n}*${cf}/${work}`;
  return {
    cf: [lowest(next, owning), highest(last, owning)],
    cv: [lowest(next, using), highest(last, using)],
    ch: [lowest(last, hiring), highest(next, hiring)],
  };
}

/** The fixed, variable and hiring costs of owning `size`. */
export function costs({ demand: d, cf, cv, ch, periods }: NativeCells, size: string): string[] {
  return [
    `${periods}*${cf}*${size}`,
    `${cv}*SUMPRODUCT((${d}<=${size})*${d}+(${d}>${size})*${size})`,
    `${ch}*SUMPRODUCT((${d}>${size})*(${d}-${size}))`,
  ];
}
