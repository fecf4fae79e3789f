// Each sign alone, with ranges that should and should not trip it. Every range is made up, and is
// tried both ways round.
const { verdictOn } = require("../../../src/cells/demand/evidence");
const { Grid } = require("../../../src/cells/demand/grid");
const { axesOf } = require("../../../src/cells/demand/lines");
const { Reader } = require("../../../src/cells/reader");
const { beside, column, FIVE, MONTHS, series, sum, transpose } = require("../../support/data");

const signs = Object.assign(
  {},
  ...`bare-labels bare-totals booking-log empty-periods headed-labels heading-line labelled-summaries
    notes-line number-heading pooled-lines repeated-dates stray-text unlike-lines`
    .split(/\s+/)
    .map((file) => require(`../../../src/cells/demand/signs/${file}`)),
);

const YEAR = [14, 12, 17, 21, 25, 31, 36, 34, 26, 19, 15, 13];
const DATES = series(5, (i) => 45_663 + i);
const SHUFFLED = [45_666, 45_663, 45_667, 45_664, 45_665];
const TIMES = [0.25, 0.3125, 0.375, 0.4375, 0.5];
const LARGE = [43_000, 47_000, 48_500, 50_500, 51_000];
const headed = (heading, values) => [[heading, "Vans"], ...beside(values, FIVE)];
const months = (...more) => [...beside(MONTHS.slice(0, 5), FIVE), ...more];
const list = (text) => text.split(" ").map((word) => (Number.isNaN(+word) ? word : +word));
const labelled = (labels, values) => beside(labels.split(" "), list(values));
const numbers = (text) => column(list(text));

const CASES = {
  headedLabels: {
    leaveOut: [
      headed("Date", SHUFFLED),
      headed("Car pickup date", DATES),
      headed("Week no.", [51, 52, 1, 2, 3]),
      headed("KW", [14, 3, 27, 9, 40]),
      headed("Month", [202_501, 202_502, 202_503, 202_504, 202_505]),
      headed("Time", TIMES),
      headed("Year", [2005, 2007, 2009, 2011, 2013]),
      headed("Row Labels", [101, 340, 7, 12, 90]),
      headed("No.", [1, 2, 3, 4, 5]),
      headed("Data", DATES),
      [
        ["Week", "Vans"],
        [14, 4],
      ],
    ],
    none: [
      headed("Vans per day", [1, 2, 3, 4, 5]),
      headed("Demand to date", LARGE),
      headed("Number", [3, 8, 2, 9, 4]),
      headed("Pickup", [1, 2, 3, 4, 5]),
      [["Day", "Night"], ...beside([10, 11, 12, 13, 14], FIVE)],
      [["Week", "Weekend"], ...beside(FIVE, FIVE)],
      labelled("Day Night Day Night", "45000 21000 47000 22000"),
      column(["Month", ...FIVE]),
    ],
  },
  contradictedLabels: {
    refuse: [
      headed("Date", [45_663, 45_664, 0, 45_666, 45_667]),
      headed("Week", [80, 3.5, 90, 2, 70]),
    ],
    warn: [column(["Month", ...FIVE])],
    none: [[["Day", "Night"], ...beside(FIVE, FIVE)], headed("Out", FIVE)],
  },
  headingLine: {
    leaveOut: [
      [
        [null, 2024, 2025],
        ["Jan", 4, 5],
        ["Feb", 9, 10],
      ],
      [["Vans", 2025], ...months()],
      [
        ["Vans", 2024, 2025],
        ["Jan", 2010, 2030],
        ["Feb", 1990, 2044],
      ],
      [
        ["Depot", 2023, 2024],
        ["North", 4, 5],
        ["South", 9, 10],
      ],
      headed(null, DATES),
      [
        [2024, 19],
        ["Jan", 4],
        ["Feb", 15],
      ],
    ],
    none: [
      [
        ["Jan", 2024, 2025],
        ["Feb", 4, 5],
      ],
      [["Cars", "Vans"], ...beside([2020, 2021, 2022, 2023, 2024], FIVE)],
      [
        ["Baseline", 2010],
        ["Jan", 2020],
        ["Feb", 1995],
      ],
      headed(null, LARGE),
    ],
  },
  notesLine: {
    leaveOut: [
      [
        ["Van", "Notes", "Car"],
        [4, "late", 1],
        [9, null, 2],
      ],
      [
        ["Vans", "Comments"],
        [4, 2],
        [9, "-"],
      ],
    ],
    none: [column(["Notes", ...FIVE]), headed("Cars", FIVE)],
  },
  bareLabels: {
    refuse: [
      beside(DATES, FIVE),
      beside(FIVE, SHUFFLED),
      [["Päivä", "Vans"], ...series(7, (i) => [45_663 + ((3 * i) % 7), YEAR[i]])],
      beside([0.5, 0.25, 0.4375, 0.3125, 0.375], FIVE),
      beside([2025, 2025, 2025, 2025, 2025], FIVE),
      beside([1, 2, 3, 4, 5], [14, 19, 16, 22, 17]),
      beside([50, 51, 52, 1, 2], FIVE),
      beside(
        series(12, (i) => 14 + i),
        YEAR,
      ),
    ],
    warn: [
      beside([10, 11, 12, 13, 14], FIVE),
      headed("Päivä", SHUFFLED),
      [
        ["Cars", "Vans"],
        ...beside(
          series(12, (i) => i + 1),
          YEAR,
        ),
      ],
    ],
    none: [
      beside(
        LARGE,
        LARGE.map((d) => d + 9000),
      ),
      headed("Taxi", LARGE),
      beside(FIVE, FIVE),
    ],
  },
  bareSeries: {
    refuse: [column([45_666, 45_664, 45_667, 45_663].map((day, i) => day + (481 + 97 * i) / 1440))],
    warn: [column(series(9, (i) => 45_658 + i))],
    none: [column(LARGE), column(["Cars", ...series(9, (i) => 45_658 + i)])],
  },
  countingSeries: {
    warn: [column(series(9, (i) => i + 1))],
    none: [column(YEAR), column(["Vans", ...series(9, (i) => i)])],
  },
  numberHeading: {
    refuse: [column([2025, ...FIVE]), column([45_658, ...FIVE])],
    warn: [numbers("2025 900 800 950")],
    none: [numbers("2025 1990 2060"), column(LARGE), labelled("Jan Feb Mar", "2025 40 30")],
  },
  bookingLog: {
    refuse: [
      beside(
        SHUFFLED.map((d) => d + 0.25),
        SHUFFLED.map((d) => d + 0.75),
      ),
      beside(
        SHUFFLED.map((d) => d + 2),
        SHUFFLED,
        FIVE,
      ),
      [
        ["Start", "End", "Seats"],
        ...beside(
          SHUFFLED,
          SHUFFLED.map((d) => d + 3),
          FIVE,
        ),
      ],
      [
        ["Date", "Out", "Back"],
        ...beside(
          DATES,
          TIMES,
          TIMES.map((t) => t + 0.25),
        ),
      ],
    ],
    none: [
      [["From", "To", "Vans"], ...series(5, (i) => [45_663 + 7 * i, 45_669 + 7 * i, FIVE[i]])],
      [["Date", "Month", "Vans"], ...beside(DATES, Array(5).fill(45_658), FIVE)],
      beside(
        LARGE,
        LARGE.map((d) => d + 20),
      ),
    ],
  },
  labelledSummaries: {
    leaveOut: [
      months(["Total", 38]),
      [["合計", 38], ...months()],
      months(["Average", 7.6], ["Max", 12], ["Min", 4], ["Median", 7]),
      months(["Average", 8]),
      months(["Year", 38]),
      labelled("North Jan Feb South Jan Feb Total", "13 4 9 18 6 12 31"),
      labelled("Jan 06-Jan 07-Jan Feb 02-Feb 03-Feb", "13 4 9 18 6 12"),
      labelled("Jan Feb Mar Q1 Apr Q2 H1", "4 9 6 19 12 12 31"),
      labelled("FY24 Q1 Q2 FY25 Q1 Q2 Total", "13 4 9 18 6 12 31"),
      [
        ["", "North", "South", "Total"],
        ["Jan", 4, 1, 5],
        ["Feb", 9, 2, 11],
        ["Max", 9, 2, 11],
      ],
      [["Row Labels", "Max of Vans"], ...months(["Grand Total", 12])],
    ],
    refuse: [
      months(["Total", 39]),
      labelled("Jan Feb Mar Q1", "4 9 6 20"),
      months(["Gesamtergebnis", 12]),
    ],
    warn: [months(["Average", 9.1])],
    none: [
      labelled("Q1 Q2 Q3 Q4", "2 3 5 10"),
      labelled("Morning Peak Midday Evening", "4 9 9 3"),
      [
        ["Total vans", "Total cars"],
        [4, 9],
        [6, 2],
      ],
      [
        ["Total demand", null],
        [4, 9],
        [6, 2],
      ],
      [
        ["Actual", "FY25"],
        [4, 4],
        [6, 6],
      ],
    ],
  },
  bareTotals: {
    refuse: [
      numbers("4 9 6 19 12 7 5 24"),
      numbers("19 4 9 6 24 12 7 5 43"),
      numbers("4 9 6 8 27 12 7 5 9 11 44 6 8 9 5 28"),
      column([...YEAR.slice(0, 7), 156]),
      column([sum(YEAR), ...YEAR]),
      column([...FIVE, 38, 7.6]),
      column([...YEAR, 21.92]),
      numbers("14 12 0 0 0 0 0 0 0 0 0 0 26"),
      months([null, 38]),
      [list("4 9 6 19"), list("12 7 5 24"), list("3 8 10 21")],
    ],
    warn: [
      column([...FIVE, 38]),
      numbers("1 2 1 4 2 2 1 5"),
      numbers("5 6 5.5"),
      beside(MONTHS, [...Array(11).fill(2), 22]),
    ],
    none: [
      column(YEAR),
      labelled("Jan Feb Mar", "4 9 13"),
      numbers("0 0 0 0 0 0"),
      numbers("5 5 5 5 5 5"),
    ],
  },
  loneTotal: {
    refuse: [[...beside(YEAR, YEAR), [null, 2 * sum(YEAR)]]],
    none: [beside(YEAR, YEAR)],
  },
  innerTotal: { warn: [numbers("4 9 38 6 12 7")], none: [column(YEAR)] },
  unlikeLines: {
    refuse: [
      headed(
        "Used",
        FIVE.map((d) => d / 20),
      ),
      headed("Trips", FIVE),
      beside(FIVE, [4, 13, 19, 31, 38]),
      headed(
        "Pallets",
        FIVE.map((d) => d * 30),
      ),
      beside(
        FIVE,
        FIVE.map((d) => d * 1000),
      ),
    ],
    warn: [months(["Hire rate", 95])],
    none: [
      [
        ["Low", "High"],
        ...beside(
          FIVE,
          FIVE.map((d) => d * 9),
        ),
      ],
      [
        ["Mon", "Sun"],
        ...beside(
          FIVE,
          FIVE.map((d) => d / 20),
        ),
      ],
      [
        ["North", "Island"],
        ...beside(
          FIVE.map((d) => d * 30),
          FIVE,
        ),
      ],
      [["Trips 2024", "Trips 2025"], ...beside(FIVE, FIVE)],
    ],
  },
  measureAmongTypes: {
    warn: [headed("Cost", FIVE)],
    none: [headed("Crane", FIVE), headed("Refrigerated van", FIVE)],
  },
  textAmongNumbers: {
    refuse: [numbers("4 closed 6"), numbers("38 Trucks 4 9 6")],
    none: [numbers("Vans 4 9 Source")],
  },
  textAtEnds: {
    refuse: [
      ...["12*", "(R) 12", "12 (est)", "~12", "12p", "c. 12", "1O", "closed", "12 vans"].flatMap(
        (text) => [column([text, ...FIVE]), column([...FIVE, text])],
      ),
      column([...FIVE, null, "tbc"]),
      [
        ["Jan", 4, 5],
        ["Feb", 9, 6],
        ["Mar", "tbc", "tbc"],
      ],
    ],
    warn: [column(["12 seater", ...FIVE]), column([...FIVE, "R12"]), months(["Jun", "see note"])],
    none: [
      ...["C1", "I10", "2025*", "2025 forecast", "Vans"].map((text) => column([text, ...FIVE])),
      column([...FIVE, null, "1 Includes hired vans"]),
      column([...FIVE, null, "1. Provisional"]),
      beside(FIVE, ["-", "2 off road", "12*", null, "n/a"]),
      beside(FIVE, FIVE, ["-", "2 off road", "late", null, "n/a"]),
    ],
  },
  blanksAsZeros: {
    refuse: [column([4, ...Array(10_001).fill(0)])],
    none: [column([4, ...Array(10_000).fill(0)])],
  },
  trailingZeros: {
    warn: [numbers("4 9 0 0"), beside(FIVE, [4, 9, 0, 0, 0])],
    none: [numbers("0 0 4 0")],
  },
  gaps: { warn: [column([4, null, 9])], none: [column([null, 4, 9, null])] },
  repeatedDates: {
    warn: [labelled("2025-03-03 2025-03-04 2025-03-03", "4 9 6")],
    none: [labelled("2025-03-03 2025-03-04", "4 9"), labelled("Mon Tue Mon", "4 9 6")],
  },
  pooledLines: {
    warn: [
      [
        ["", "Van", "Car"],
        ["Jan", 4, 5],
        ["Feb", 9, 6],
      ],
    ],
    none: [
      [
        ["", "FY24", "FY25"],
        ["Jan", 4, 5],
        ["Feb", 9, 6],
      ],
      column(FIVE),
    ],
  },
};

test("every sign has cases", () =>
  expect(Object.keys(CASES).sort()).toEqual(Object.keys(signs).sort()));

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  const verdicts = (range) => {
    const { rows, columns } = axesOf(new Grid(new Reader("demand", range)));
    const found = [columns, rows].flatMap((lines) => signs[name](lines, "series"));
    return [...new Set(found.map(verdictOn))].join() || "none";
  };
  test.each(Object.entries(cases))("%s", (verdict, ranges) => {
    const wrong = ranges
      .flatMap((range) => [range, transpose(range)])
      .filter((range) => verdicts(range) !== verdict);
    expect(wrong.map((range) => `${verdicts(range)}: ${JSON.stringify(range)}`)).toEqual([]);
  });
});
