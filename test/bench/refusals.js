// How often demand is refused, or answered with some of it left out.
// Usage: node test/bench/refusals.js [file.csv:column,column…]…   CASES=1000 for a quick run, SHOW=5 for examples.
const { readFileSync } = require("node:fs");
const { call, CellError, value } = require("../support/built");
const { column, random, sum } = require("../support/data");
const { namedFleets, smallFleet, tableOf } = require("../support/made-up-fleets");

const CASES = Number(process.env.CASES ?? 200_000);
const SHOW = Number(process.env.SHOW ?? 0);
const WINDOWS = [5, 7, 12, 24, 52];

/** Hiring everything at 1 a period costs the sum of the demand that was read. */
const READERS = {
  COST: (range) => value("COST", range, 0, 0, 0, 1),
  MIX(range) {
    const table = call("MIX", range, 1, 0, 1, 0);
    return table[0][0] instanceof CellError ? table[0][0] : table.at(-1)[2];
  },
};

function report(title, id, ranges) {
  let [tried, refused, omitted] = [0, 0, 0];
  for (const range of ranges) {
    tried++;
    const read = READERS[id](range);
    const all = sum(range.flat().filter((cell) => typeof cell === "number"));
    if (read instanceof CellError) refused++;
    else if (Math.abs(read - all) > 1e-12 * all) omitted++;
    else continue;
    if (refused + omitted <= SHOW) console.error(JSON.stringify(range), read.message ?? "Left out");
  }
  if (tried > 0)
    console.log(`| ${title} | ${id} | ${tried.toLocaleString("en")} | ${refused} | ${omitted} |`);
}

function* madeUp(count, make) {
  const draw = random(2010);
  for (let i = 0; i < count; i++) yield make(draw);
}

/** Each file's chosen columns, as `{ name, demand }`. */
const files = process.argv.slice(2).map((source) => {
  const [, file, names] = /^(.*):(.*)$/.exec(source);
  const [headings, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return names
    .split(",")
    .map((name) => ({ name, demand: rows.map((row) => Number(row[headings.indexOf(name)])) }));
});

function* windows(groups, dress) {
  for (const fleets of groups) {
    for (const length of WINDOWS) {
      for (let from = 0; from + length <= fleets[0].demand.length; from++) {
        yield dress(
          fleets.map(({ name, demand }) => ({ name, demand: demand.slice(from, from + length) })),
        );
      }
    }
  }
}

const alone = files.flat().map((fleet) => [fleet]);
// A total of the others is rightly refused, so only the first two columns stand side by side.
const pairs = files.filter((fleets) => fleets.length > 1).map((fleets) => fleets.slice(0, 2));
const named = (most) => madeUp(CASES, (draw) => tableOf(namedFleets(draw).slice(0, most)));

console.log("| Demand | Function | Ranges | Refused | Left out |\n| --- | --- | --- | --- | --- |");
report("Made-up small fleets, no heading", "COST", madeUp(5 * CASES, smallFleet));
report("Made-up lookalikes, one under a name", "COST", named(1));
report("Made-up lookalikes, up to three under names", "COST", named(3));
report("The same", "MIX", named(3));
report(
  "Real, no heading",
  "COST",
  windows(alone, ([{ demand }]) => column(demand)),
);
report("Real, under a name", "COST", windows(alone, tableOf));
report("Real, two under names", "MIX", windows(pairs, tableOf));
