import { type Evidence, suspicion } from "../evidence";
import { Lines } from "../lines";
import { wordings } from "../messages";
import { meaningOf } from "../words";

/** A table's headings are among its first texts. */
const MOST_HEADINGS = 200;

/** A note that starts with "Check", under a heading such as Notes: a doubt that came with the data. */
export function checkNotes(lines: Lines): Evidence[] {
  const { grid } = lines;
  const headings = grid.texts
    .slice(0, MOST_HEADINGS)
    .filter((at) => meaningOf(grid.text(at)) === "notes");
  return headings.flatMap((heading) =>
    grid.texts
      .filter(
        (at) =>
          at > heading &&
          lines.lineOf(at) === lines.lineOf(heading) &&
          /^\s*check\b/i.test(grid.text(at)),
      )
      .map((at) =>
        suspicion(
          at,
          false,
          wordings.note(
            grid
              .text(at)
              .trim()
              .replace(/^check: */i, ""),
          ),
        ),
      ),
  );
}
