import { snapToWhole } from "../solver/exact/decimal";
import { errors, notes, placeName } from "./messages";
import { type Mark, normalise, parseNumberText, type Spellings, valueWith } from "./number-text";
import { ERROR_CODES, type ErrorCode, type Note, Problem } from "./problem";
import { CELL_LIMITS, ErrorCell, plainValue, type Position, type Range, type Shape } from "./range";
import { type NumericArgument, type Rule, RULES } from "./rules";

export const BLANK = Symbol("blank");
export const TEXT = Symbol("text");
export type Reading = number | typeof BLANK | typeof TEXT | Problem;

/** Collects what the reader did. Only the pane asks for it. */
export class Notebook {
  /** The first few of each kind. */
  readonly notes: Note[] = [];
  readonly counts = { warning: 0, leftOut: 0, label: 0, skipped: 0, converted: 0 };

  add(
    kind: Note["kind"],
    argument: string,
    text: () => string,
    position?: Position,
    line?: Note["line"],
  ): void {
    if (++this.counts[kind] <= 20)
      this.notes.push({ kind, argument, text: text(), position, line });
  }
}

/** Reads one argument's cells as numbers, by that argument's rule. */
export class Reader implements Shape {
  readonly rows: number;
  readonly columns: number;
  /** Null where the range's texts prove neither mark, or both. */
  private decimalMark: Mark | null | undefined = undefined;

  constructor(
    readonly argument: string,
    readonly range: Range,
    readonly notebook?: Notebook,
    readonly rule: Rule = RULES[argument as NumericArgument],
  ) {
    this.rows = range.length;
    this.columns = range[0].length;
    if (this.rows * this.columns > CELL_LIMITS.range)
      throw this.problem(errors.rangeTooLarge(this));
  }

  read(row: number, column: number): Reading {
    const cell = plainValue(this.range[row][column]);
    if (typeof cell === "number") return this.checked(cell, row, column);
    if (typeof cell === "string") return this.readText(cell, row, column);
    if (cell == null) return BLANK;
    if (cell instanceof ErrorCell) {
      const code = ERROR_CODES.find((known) => known === cell.code);
      return this.problem(errors.errorCell(cell.code), { row, column }, code);
    }
    const message = typeof cell === "boolean" ? errors.logical(cell) : errors.notAValue;
    return this.problem(message, { row, column });
  }

  /** For a cell that must hold a number. */
  value(row: number, column: number): number | Problem {
    const reading = this.read(row, column);
    if (reading === BLANK) return this.rule.blank ?? this.problem(errors.blank, { row, column });
    if (reading !== TEXT) return reading;
    return this.problem(errors.notANumber(this.text(row, column)), { row, column });
  }

  /** As `value`, but throws the problem. */
  require(row: number, column: number): number {
    const value = this.value(row, column);
    if (value instanceof Problem) throw value;
    return value;
  }

  /** The cell's text, or "" if it holds anything else. */
  text(row: number, column: number): string {
    const cell = plainValue(this.range[row][column]);
    return typeof cell === "string" ? cell : "";
  }

  problem(message: string, position?: Position, code?: ErrorCode): Problem {
    const { argument } = this;
    return new Problem(
      `${placeName(argument, this, position)}: ${message}`,
      { argument, position },
      code,
    );
  }

  note(kind: Note["kind"], text: () => string, position?: Position, line?: Note["line"]): void {
    this.notebook?.add(kind, this.argument, text, position, line);
  }

  private checked(value: number, row: number, column: number): number | Problem {
    const { most, above, vehicles, whole } = this.rule;
    // Adding 0 turns −0 into 0.
    if (value <= most && (above ? value > above.bound : value >= 0)) {
      const number = vehicles || whole ? snapToWhole(value + 0) : value + 0;
      if (!whole || Number.isInteger(number)) return number;
      return this.problem(errors.notWhole(value), { row, column });
    }
    let message = errors.notAValue;
    if (this.rule.advice) message = errors.outside(value, this.rule.advice);
    else if (above && (value <= above.bound || most === 1))
      message = errors.outside(value, above.advice);
    else if (value < 0) message = errors.negative(value);
    else if (value > most) message = errors.tooLarge(value, most);
    return this.problem(message, { row, column });
  }

  private readText(text: string, row: number, column: number): Reading {
    const normal = normalise(text);
    if (normal === "") return BLANK;
    const parsed = parseNumberText(normal, this.rule);
    if (!parsed) return TEXT;
    if (parsed.ambiguous) {
      if (this.decimalMark === undefined)
        this.decimalMark = provenDecimalMark([this.range], this.rule);
      if (!this.decimalMark)
        return this.problem(errors.ambiguous(text, parsed.value), { row, column });
    }
    const value = valueWith(this.decimalMark, parsed);
    if (this.notebook) this.note("converted", () => notes.converted(text, value), { row, column });
    return this.checked(value, row, column);
  }
}

/** Null where the texts in these ranges prove neither mark, or both. */
export function provenDecimalMark(ranges: readonly Range[], spellings: Spellings): Mark | null {
  let proven: Mark | null = null;
  for (const cells of ranges.flat()) {
    for (const cell of cells) {
      const text = plainValue(cell);
      const mark =
        typeof text === "string" && parseNumberText(normalise(text), spellings)?.decimalMark;
      if (mark && proven && mark !== proven) return null;
      if (mark) proven = mark;
    }
  }
  return proven;
}
