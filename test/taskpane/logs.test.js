const { analyseLog, weekdayAverages } = require("../../src/taskpane/subjects/log/analysis");
const { call } = require("../support/built");
const { column, series } = require("../support/data");
const { useOffice } = require("../support/office");
const { saved, workbook } = require("../support/workbooks");

const open = useOffice();
const MONDAY = 45_719;
/** On each of these days, a booking from 8:00 and another from 16:00. Mondays have a third. */
const logOf = (days) =>
  days.flatMap((day) =>
    (day % 7 ? [8, 16] : [8, 8, 16]).map((hour) =>
      [hour, hour + 1].map((time) => MONDAY + day + time / 24),
    ),
  );
const argsOf = (rows) => ({
  start: column(rows.map((row) => row[0])),
  end: column(rows.map((row) => row[1])),
});
const warnings = (rows, period) =>
  analyseLog({ ...argsOf(rows), period })
    .warnings.map(({ text }) => text)
    .join();
const fortnight = series(12, (day) => day);

test("a part first or last period is warned of, and a whole one is not", () => {
  expect([warnings(logOf(fortnight), "day"), warnings(logOf(fortnight), "week")]).toEqual(["", ""]);
  expect(warnings(logOf(fortnight).slice(2), "day")).toMatch(/^[^,]*first day[^]*low\.$/);
  expect(warnings(logOf(fortnight).slice(0, -1), "day")).toMatch(/part of its last day/);
  expect(warnings(logOf(fortnight.slice(1, -1)), "week")).toMatch(/first week.*last week/);
  // 1 and 2 March were a weekend.
  expect(warnings(logOf(fortnight), "month")).toMatch(
    /^The log covers only part of its last month/,
  );
});

test("weekday averages are of daily peaks, whatever the period", () => {
  const analysis = analyseLog({ ...argsOf(logOf(fortnight)), period: "week" });
  expect(weekdayAverages(analysis)).toEqual([[2, 1, 1, 1, 1, 1, 1]]);
});

test("the pane explains a log, and carries its warnings and dates to a formula over it", async () => {
  const rows = [["Out", "Back"], ...logOf([0, 1, 2, 12, 13]), [MONDAY, "NULL"]];
  const { start, end } = argsOf(rows);
  const skip = [null, null, null, null, "skip"];
  const table = call("DEMAND", start, end, ...skip);
  const nested = (invalid) => `=FLEET.OPTIMUM(FLEET.DEMAND(Log!A:A,Log!B:B,,,,,${invalid}),1,0,9)`;
  const pane = await open(
    workbook("Log!E2", [
      { address: "Log!A1", values: rows },
      saved("Log!E2", '=FLEET.DEMAND(A:A,B:B,,,,,"skip")', "DEMAND", start, end, ...skip),
      saved("Data!H1", "=FLEET.OPTIMUM(Log!E2#,1,0,9)", "OPTIMUM", table, 1, 0, 9),
      saved("Data!H2", nested('"skip"'), "OPTIMUM", table, 1, 0, 9),
      { address: "Data!H3", formula: nested(""), values: [[{ error: "#VALUE!" }]] },
    ]),
  );
  const carried = /B13: 1 bad row of 12 was skipped.*Nothing is booked for 9 days from Mar 6, 2025/;
  await pane.shows(
    /Up to 2 vehicles out The peak fell on Mar 3, 2025\. The log has 11 bookings over 14 days/,
  );
  await pane.shows(carried);
  await pane.tab("Inputs");
  await pane.shows(/Not a date or time: 1 B13: "NULL"/);
  await pane.tab("Charts");
  for (const cell of ["Data!H1", "Data!H2"]) {
    await pane.host("select", cell);
    await pane.shows(new RegExp(`${cell}.*total over 14 days.*Mar 3 `));
    expect(await pane.text()).toMatch(carried);
    expect(await pane.text()).not.toMatch(/The sheet shows/);
  }
  await pane.host("select", "Data!H3");
  await pane.shows(/end, row 13: "NULL" is not a date.*"skip".*Go to B13/);
});
