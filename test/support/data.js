/**
 * 52 weeks of demand, as solved with CPLEX in the repository
 * Diego-Fabbri/Homogeneous_Fleet_Composition_Problem: own 19, at 606,600.
 */
const WEEKS = [
  12, 15, 16, 17, 17, 18, 20, 20, 21, 22, 24, 22, 20, 18, 17, 16, 14, 13, 13, 14, 15, 16, 17, 19,
  21, 22, 23, 22, 24, 26, 27, 28, 30, 32, 32, 30, 29, 28, 26, 25, 25, 24, 22, 22, 19, 20, 18, 17,
  16, 16, 14, 13,
];
const RATES = [350, 150, 800];
/** With rates 3, 2 and 8, fleets of 5 to 8 cost 235, 226, 223 and 226. */
const FIVE = [4, 9, 6, 12, 7];

const column = (values) => values.map((value) => [value]);
const transpose = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const series = (length, at) => Array.from({ length }, (_, i) => at(i));

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** Columns side by side. */
const beside = (...columns) => transpose(columns);

/** Labelled rows as a rectangle of cells, from `{ label: value or values }` or from the rows themselves. */
function block(entries) {
  const rows = Array.isArray(entries) ? entries : Object.entries(entries).map((row) => row.flat());
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => series(width, (i) => row[i] ?? null));
}

/** Seeded whole numbers from `low` to `high`. */
function random(seed) {
  return (low, high) => {
    seed = (seed * 48271) % 2147483647;
    return low + Math.floor((seed / 2147483647) * (high - low + 1));
  };
}

module.exports = {
  FIVE,
  MONTHS,
  RATES,
  WEEKS,
  beside,
  block,
  column,
  random,
  series,
  sum,
  transpose,
};
