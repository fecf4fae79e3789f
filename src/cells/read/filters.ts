import { Column } from "../bookings/column";
import type { SetAside } from "../bookings/counted";
import { RowList } from "../bookings/rows";
import { Value } from "../labelled-block";
import { quote } from "../messages";
import { keyOf } from "../number-text";
import { nearestTo } from "./data";
import { readErrors } from "./messages";
import type { Filter } from "./settings";

/** The value that stands for an empty cell, as in Excel's own filters. */
export const BLANK_VALUE = "(blank)";

/** Enough of a column's values to suggest the one that was meant. */
const MOST_SUGGESTED = 500;

/** One `Keep` or `Leave out`, which remembers what it has seen and removed. */
export class RowFilter {
  readonly removed = new RowList();
  readonly passes: (row: number) => boolean;
  private readonly unseen: Map<string, Value>;
  private readonly seen: string[] = [];

  constructor(
    private readonly filter: Filter,
    private readonly column: Column,
    blanksAreZeros: boolean,
  ) {
    this.unseen = new Map(filter.values.map((value) => [keyOf(value.text), value]));
    const listed = new Set(this.unseen.keys());
    this.passes = column.classifier((text) => {
      const key = keyOf(text) || BLANK_VALUE;
      const found = blanksAreZeros && key === "0" && !listed.has(key) ? BLANK_VALUE : key;
      this.unseen.delete(found);
      if (text && this.seen.length < MOST_SUGGESTED) this.seen.push(text);
      return listed.has(found) === filter.keeps;
    });
  }

  /** Once every row has been seen: throws if a value to keep is in none, and remarks on one to leave out. */
  finish(): string[] {
    const { keeps, column } = this.filter;
    return [...this.unseen.values()].map((value) => {
      if (!keeps) return `No row has ${quote(value.text)} to leave out.`;
      throw value.problem(
        readErrors.noSuchValue(value.text, column.text, nearestTo(value.text, this.seen)),
      );
    });
  }

  get setAside(): SetAside {
    const { count, first } = this.removed;
    const { keeps, column, values } = this.filter;
    const named = values
      .slice(0, 3)
      .map(({ text }) => quote(text))
      .join(" or ");
    const reason = `left out because ${column.text.slice(0, 40)} is ${keeps ? "not " : ""}${named}${values.length > 3 ? ` or ${values.length - 3} more` : ""}`;
    return { reason, count, places: first.map((row) => this.column.place(row)) };
  }
}
