// Made-up demand that looks a little like labels, and labels that must still not pass for demand.
const { call, refusal, value } = require("../../support/built");
const { beside, column, MONTHS, random, series, transpose } = require("../../support/data");
const { namedFleets, tableOf } = require("../../support/made-up-fleets");
const { cheapestOf, cost } = require("../../support/oracles");

/** By enumeration, in hundredths so that it is exact. Only a size next to a demand can be best. */
function best(demand) {
  const sizes = [0, ...demand.flatMap((d) => [Math.floor(d), Math.ceil(d)])].sort((a, b) => a - b);
  const hundredths = demand.map((d) => Math.round(100 * d));
  return cheapestOf(sizes, (p) => cost(hundredths, 100 * p, 3, 2, 8))[0];
}

const expected = (fleets) => fleets.map(({ name, demand }) => [name, best(demand)]);
const others = (length) => series(length, (t) => 300 + ((37 * t) % 23));
const byMonth = (table) => table.map((row, t) => [t ? MONTHS[(t - 1) % 12] : "Month", ...row]);

/** Each type's name and size, or the error. */
function typesIn(range) {
  const table = call("MIX", range, 3, 2, 8, 1e9);
  return table[0][0].message ?? table.slice(1, -1).map((row) => row.slice(0, 2));
}

const LOOKALIKES = [
  ["Compact", [2000, 2001, 2002]],
  ["Compact", [2000, 2000, 2000, 2000]],
  ["Compact", [2019, 2020, 2021, 2022, 2023, 2024]],
  ["Compact", [1, 2, 3, 4, 5, 6]],
  ["Crane", [0.35, 0.6, 0.82]],
  ["Crane", [0.25, 0.3, 0.75, 0.5]],
  ["London", [45_010.25, 44_990.5, 45_003.17, 45_020.8]],
  ["London", [45_000, 45_001, 45_003, 45_004, 45_004, 45_007, 45_009, 45_010]],
  ["London", [2025, 300, 310, 290]],
  ["Pickup", [45_100, 44_800, 45_350, 45_020]],
  ["Pickup", [0.35, 0.6, 0.82]],
  ["Day", [12, 14, 9]],
  ["Day", [9, 12, 14]],
  ["Day", [12, 12, 12, 12]],
  ["Day", [40, 55, 38]],
  ["Day", [2000, 2001, 2002]],
  ["Day", [45_010.17, 44_990.5, 45_003.82]],
  ["Week", [30, 22, 41, 35]],
  ["Hour", [3, 8, 5, 6]],
  ["Hour", [0.35, 0.6, 0.82]],
  ["Month", [4, 9, 6, 12, 7]],
  ["Year", [40, 44, 38]],
];

describe.each(LOOKALIKES)("%s over %j", (name, demand) => {
  const fleets = [
    { name, demand },
    { name: "Long term", demand: others(demand.length) },
  ];

  test("is a type in MIX, first or last, in a column or a row", () => {
    for (const order of [fleets, [...fleets].reverse()]) {
      const table = tableOf(order);
      for (const range of [table, byMonth(table), transpose(byMonth(table))]) {
        expect([range, typesIn(range)]).toEqual([range, expected(order)]);
      }
    }
  });

  test("is demand in OPTIMUM", () => {
    const alone = column([name, ...demand]);
    for (const range of [alone, transpose(alone), byMonth(alone), transpose(byMonth(alone))]) {
      expect([range, value("OPTIMUM", range, 3, 2, 8)]).toEqual([range, best(demand)]);
    }
  });
});

test("made-up fleets under names are never left out, and hardly ever refused", () => {
  const draw = random(19);
  const refused = [];
  for (let i = 0; i < 4000; i++) {
    const fleets = namedFleets(draw);
    const table = tableOf(fleets);
    const types = typesIn(i % 3 ? table : transpose(byMonth(table)));
    if (typeof types === "string") refused.push(types);
    else expect([table, types]).toEqual([table, expected(fleets)]);
    const pooled = value("OPTIMUM", table, 3, 2, 8);
    if (pooled.message) refused.push(pooled.message);
    else expect([table, pooled]).toEqual([table, best(fleets.flatMap(({ demand }) => demand))]);
  }
  expect(refused.slice(2)).toEqual([]);
});

const WORKING_DAYS = [3, 4, 5, 6, 7, 10, 11, 12, 13, 14];

test.each([
  [{ Day: [12, 13, 14] }],
  [{ Day: [30, 31, 1, 2] }],
  [{ Day: WORKING_DAYS }],
  [{ Day: [1, 2, 3, 1, 2, 3] }],
  [{ Day: [45_663, 45_664, 45_670, 45_681] }],
  [{ Week: [2, 1, 52, 51] }],
  [{ Week: [14, 14, 15, 15] }],
  [{ Hour: [0, 6, 12, 18, 0, 6] }],
  [{ Time: [800, 830, 900, 930] }],
  [{ Time: [0.25, 0.5, 0.75] }],
  [{ Year: [2021, 2023, 2024] }],
  [{ Year: [2025, 2025, 2025], Month: [1, 1, 2], Day: [30, 31, 1] }],
  [{ Date: [45_663, 45_664, 45_665], Week: [2, 2, 2] }],
  [{ Data: [45_663, 45_670, 45_671] }],
])("MIX leaves out %j", (labels) => {
  const lines = Object.entries(labels).map(([name, demand]) => ({ name, demand }));
  const van = { name: "Van", demand: others(lines[0].demand.length) };
  expect(typesIn(tableOf([...lines, van]))).toEqual(expected([van]));
});

test.each([
  ["dates", series(7, (t) => 45_663 + 7 * t)],
  ["dates", WORKING_DAYS.map((day) => 45_716 + day)],
  ["dates", series(14, (t) => 45_663 + (t % 7))],
  ["dates", series(4, (t) => 45_663 + (430 + 97 * t) / 1440)],
  ["times of day", series(4, (t) => (430 + 97 * t) / 1440)],
  ["years", series(7, (t) => 2018 + t)],
  ["period numbers", series(12, (t) => 1 + t)],
])("under an unknown heading, %s are still refused: %j", (what, labels) => {
  const range = [["Jakso", "Kpl"], ...beside(labels, others(labels.length))];
  expect(refusal("MIX", range, 3, 2, 8, 9)).toContain(`looks like ${what}`);
  expect(refusal("OPTIMUM", transpose(range), 3, 2, 8)).toContain(`looks like ${what}`);
});
