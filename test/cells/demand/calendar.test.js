// What the dates beside made-up demand say of its periods.
const { readDemand, readTypes } = require("../../../src/cells/demand/series");
const { Notebook } = require("../../../src/cells/reader");
const { refusal, value } = require("../../support/built");
const { beside, series, transpose } = require("../../support/data");

const VANS = [10, 4, 12, 5, 9, 3];
const DAYS = series(6, (t) => 45_719 + t);
const TWICE = series(6, (t) => 45_719 + (t >> 1));
const STACKED = series(6, (t) => 45_719 + (t % 3));
const pairs = (a, b) => [a, b, a, b, a, b];
const table = (labels) => [
  [...Object.keys(labels), "Vans"],
  ...beside(...Object.values(labels), VANS),
];

function read(reader, range) {
  const notebook = new Notebook();
  const { calendar } = reader(range, notebook).layout;
  const warnings = notebook.notes.filter(({ kind }) => kind === "warning").map(({ text }) => text);
  return { calendar, warnings };
}

test.each([
  { Date: TWICE },
  { Date: STACKED },
  { Date: TWICE, Depot: pairs("D1", "D2") },
  { "No.": [1, 2, 3, 4, 5, 6], Date: TWICE },
  { Date: TWICE, Week: [10, 10, 10, 10, 10, 10] },
  { Date: TWICE, Hour: [8, 8, 9, 9, 10, 10] },
  { Base: pairs("North", "South"), Date: TWICE.map((day) => `${day - 45_716}/3/2025`) },
])("dates repeat in %j", (labels) => {
  const range = table(labels);
  const withTrucks = range.map((row, t) => [...row, t ? 2 + (t % 2) : "Trucks"]);
  expect(value("CHECK", range)).toMatch(
    /^Check.*Dates repeat: 6 rows have 3 different dates.*Add up/,
  );
  expect(value("CHECK", transpose(range))).toMatch(/^Check.*6 columns have 3 different dates/);
  expect(read(readTypes, withTrucks).warnings).toEqual([expect.stringMatching(/^Dates repeat/)]);
});

test("hours that repeat are counted with their dates", () => {
  const range = table({ Date: DAYS.map(() => 45_719), Hour: [8, 9, 10, 8, 9, 10] });
  expect(value("CHECK", range)).toMatch(/6 rows have 3 different dates and times/);
});

const at = (a, b) => TWICE.map((day, t) => day + (t % 2 ? b : a) / 24);

test.each([
  [{ Date: DAYS }, DAYS],
  [{ Date: at(8, 9) }, at(8, 9)],
  [{ Date: TWICE, Hour: pairs(0, 1) }, at(0, 1)],
  [{ Hour: pairs(8, 9), Date: TWICE }, at(8, 9)],
  [{ Time: pairs(0.25, 0.75), Date: TWICE }, at(6, 18)],
  [{ Date: TWICE, Time: pairs(830, 1700) }, at(8.5, 17)],
  [{ Month: DAYS.map(() => 45_717), Date: DAYS }, DAYS],
  [{ Date: TWICE, Time: pairs("08:00", "09:00") }, undefined],
  [{ Date: TWICE, Shift: pairs("Early", "Late") }, undefined],
  [{ Date: TWICE, Slot: pairs(1, 2) }, undefined],
])("they do not in %j", (labels, dates) => {
  const { calendar, warnings } = read(readDemand, table(labels));
  expect(warnings).toEqual([]);
  expect(calendar.dates && [...calendar.dates]).toEqual(dates);
});

test("CONTRACTS refuses dates that go back, but not a working day that passes midnight", () => {
  const card = [3, 2, 1, 8];
  const backwards = table({ Date: [...TWICE].reverse(), Shift: pairs("Late", "Early") });
  expect(refusal("CONTRACTS", backwards, ...card)).toMatch(/order/);
  expect(value("CONTRACTS", table({ Date: TWICE, Hour: pairs(23, 0) }), ...card)).toBe("Action");
});
