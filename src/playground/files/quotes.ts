// Quotation marks that break the rules of CSV, and would swallow the rows after them.

interface Mended {
  /** The text, with every quoted field closed where it ends. */
  readonly mended: string;
  readonly notes: string[];
  /** Why the rows cannot be told apart. */
  readonly problem: string | undefined;
}

/** As in Excel, a mark opens a field only at its start, and `"Big" van` is read as `Big van`. */
export function mendQuotes(text: string, delimiter: string, firstLine = 1): Mended {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quotedField = new RegExp(
    `(^|[${mark}\\n]) *"([^"]*(?:""[^"]*)*)("|$)([^${mark}\\n]*)`,
    "g",
  );
  const places: { open?: number; stray?: number; likeRows?: number } = {};
  const mended = text.replace(
    quotedField,
    (_, before: string, inside: string, closing: string, after: string, index: number) => {
      const [at, isStray] = [index + before.length, after.trim() !== ""];
      const hasLines = inside.includes("\n");
      if (!closing || (isStray && hasLines)) places.open ??= at;
      else if (isStray) places.stray ??= at;
      else if (hasLines && holdsRow(text, at, inside, delimiter)) places.likeRows ??= at;
      return `${before}"${inside}${after.replaceAll('"', '""')}"`;
    },
  );
  const say = (at: number | undefined, words: string): string[] =>
    at === undefined ? [] : [`Line ${firstLine + count(text.slice(0, at), "\n")} ${words}`];
  return {
    mended,
    problem: say(places.open, "opens a quotation mark that is not closed. Remove it.")[0],
    notes: [
      ...say(places.stray, "has text after a closing quotation mark, which was joined to it."),
      ...say(
        places.likeRows,
        "opens a quotation that takes in the lines below as one cell. If they are rows, remove the mark and open the file again.",
      ),
    ],
  };
}

function count(text: string, character: string): number {
  return text.split(character).length - 1;
}

/** Whether the line on which a quotation opens, and the next, would split alike without it. */
function holdsRow(text: string, at: number, inside: string, delimiter: string): boolean {
  const start = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
  const end = text.indexOf("\n", at + inside.length + 1);
  const [first, second] = text.slice(start, end < 0 ? undefined : end).split("\n", 2);
  return inside.includes(delimiter) && count(first, delimiter) === count(second, delimiter);
}
