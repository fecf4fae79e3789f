// Runs every example in the docs: a formula in an `excel` block, then the table that it must give.
const { readFileSync } = require("node:fs");
const { FUNCTIONS } = require("../../src/functions");
const { argumentNames } = require("../../src/functions/runtime/definition");
const { findCalls } = require("../../src/taskpane/formula/calls");
const { resolveCall } = require("../../src/taskpane/formula/resolve");
const { call, metadata } = require("../support/built");

const examples = [
  "README.md",
  "docs/functions.md",
  "docs/recipes.md",
  "docs/reading-exports.md",
  "docs/deciding.md",
].flatMap((file) =>
  [
    ...readFileSync(file, "utf8").matchAll(
      /```excel\r?\n(=[^`]*?)\s*```\s+(?:Gives `(.*?)`|((?:\|.*\r?\n)+))/g,
    ),
  ].map(([, formula, single, table]) => {
    const lines = table
      ?.trim()
      .split(/\r?\n/)
      .filter((line) => !/^[|\s:-]+$/.test(line));
    return [
      formula,
      lines?.map((line) =>
        line
          .split("|")
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ) ?? [[single]],
    ];
  }),
);

test("every function has an example", () => {
  const shown = new Set(examples.map(([formula]) => findCalls(formula)[0].name));
  expect(metadata.functions.map(({ id }) => id).filter((id) => !shown.has(id))).toEqual([]);
});

test.each(examples)("%s", async (formula, expected) => {
  const [found] = findCalls(formula);
  const { args } = await resolveCall(found, { sheet: "", row: 0, column: 0 }, {});
  const names = argumentNames(FUNCTIONS[found.name], found.args.length);
  const table = await call(found.name, ...names.map((name) => args[name]));
  const printed = table.map((row) =>
    row.map((cell) => String(typeof cell === "number" ? Number(cell.toFixed(2)) : cell)),
  );
  // A recipe quotes only the rows of a plan that it is about.
  const quoted =
    found.name === "PLAN"
      ? printed.filter(([label]) => expected.some((row) => row[0] === label))
      : printed;
  expect(quoted).toEqual(expected);
});
