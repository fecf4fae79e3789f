// What the guided setup makes of a table before the planner corrects anything. The tables are made up.
const { preview } = require("../../src/taskpane/setup/data/preview");
const { propose } = require("../../src/taskpane/setup/proposal");
const { toTable } = require("../../src/taskpane/setup/table/table");
const { MONTHS, series } = require("../support/data");
const { dayAfter } = require("../support/files");

function read(range) {
  const area = { sheet: "Data", row: 0, column: 0, rows: range.length, columns: range[0].length };
  const table = toTable({ area, range, formats: [], isExact: true });
  const choice = propose(table);
  const { demand, problem } = preview(table, choice, 0);
  return {
    ...choice,
    problem: problem?.message,
    demand: demand?.types.map(({ values }) => [...values]),
    warnings: demand?.warnings.map(({ text }) => text).join(" "),
  };
}

const VANS = [4, 9, 6, 12, 7, 3, 8, 11, 5, 2];
const dated = (headings, cellsOf, dayOf = (t) => t) => [
  ["Date", ...headings],
  ...VANS.map((d, t) => [dayAfter(dayOf(t)), ...cellsOf(d, t)]),
];

test.each([
  [
    "an index and a measure",
    dated(["No.", "Vans", "Revenue"], (d, t) => [t + 1, d, 90 * d]),
    "day",
  ],
  ["a title", [["Depot report", ""], ["", ""], ...dated(["Vans"], (d) => [d])], "day"],
  [
    "a line of units",
    dated(["Vans", "Revenue"], (d) => [d, 90 * d]).toSpliced(1, 0, ["", "-", "$"]),
    "day",
  ],
  [
    "weekly dates",
    dated(
      ["Vans"],
      (d) => [d],
      (t) => 7 * t,
    ),
    "week",
  ],
  [
    "periods from and to",
    dated(
      ["To", "Vans"],
      (d, t) => [dayAfter(7 * t + 6), d],
      (t) => 7 * t,
    ),
    "week",
  ],
  [
    "months along a row",
    [
      ["Month", ...MONTHS.slice(0, 10)],
      ["Vans", ...VANS],
    ],
    "month",
  ],
])("one series is found in a table with %s", (_, range, period) => {
  expect(read(range)).toMatchObject({
    shape: "series",
    period,
    demand: [VANS],
    problem: undefined,
  });
});

test("working days spread a year over 261 periods", () => {
  const weekdays = dated(
    ["Vans"],
    (d) => [d],
    (t) => t + 2 * Math.floor(t / 5),
  );
  expect(read(weekdays)).toMatchObject({ perYear: "261", warnings: "" });
});

test.each([2, 6])("in a grid of %i weeks by weekday, each number is a working day", (weeks) => {
  const rows = series(weeks, (w) => VANS.slice(w, w + 5));
  const grid = [
    ["Week", "Mon", "Tue", "Wed", "Thu", "Fri"],
    ...rows.map((row, w) => [`Week ${w + 1}`, ...row]),
  ];
  expect(read(grid)).toMatchObject({
    shape: "series",
    period: "day",
    perYear: "261",
    demand: [rows.flat()],
  });
});

test("columns of numbers are types", () => {
  expect(read(dated(["Vans", "Cars"], (d, t) => [d, t % 3]))).toMatchObject({
    shape: "types",
    demand: [VANS, series(10, (t) => t % 3)],
  });
});

test("a date with two times is a log, and types that are spelt nearly alike are pointed out", () => {
  const types = ["Café van", "Cafe\u0301 van", "Café van."];
  const log = [
    ["Date", "Start time", "End time", "Type"],
    ...types.map((type) => [45_700, 0.375, 0.5, type]),
  ];
  expect(read(log)).toMatchObject({
    shape: "log",
    demand: [[2], [1]],
    warnings: expect.stringMatching(/“Café van” and “Café van\.” count as two types/),
  });
});

test.each([
  [
    dated(
      ["Vans"],
      (d) => [d],
      (t) => t >> 1,
    ),
    /Dates repeat/,
  ],
  [dated(["Vans"], (d, t) => [t ? d : ""]), /1 dated row/],
])("rows that would be miscounted get a warning (%#)", (range, warning) => {
  expect(read(range).warnings).toMatch(warning);
});

test("headings say which column starts, even if most ends are at midnight before it", () => {
  const log = [
    ["from_date", "to_date"],
    ...series(9, (t) => [45_700.4 + t, 45_700 + t + Number(t < 3)]),
  ];
  expect(read(log)).toMatchObject({ shape: "log", start: 0, end: 1 });
});

test("a column that places the day in its week is not demand", () => {
  const range = [["Day of the week", "Vans"], ...VANS.map((d, t) => [2 + (t % 5), d])];
  expect(read(range)).toMatchObject({ shape: "series", demand: [VANS] });
});
