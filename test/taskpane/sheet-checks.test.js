// What the pane can see of a range, and a function cannot.
const { call } = require("../support/built");
const { column, FIVE, RATES, series, WEEKS } = require("../support/data");
const { useOffice } = require("../support/office");
const { saved, weeks, workbook } = require("../support/workbooks");

const open = useOffice();
const over = (address, range, cells) =>
  saved(address, `=FLEET.OPTIMUM(${range},E2,E3,E4)`, "OPTIMUM", cells, ...RATES);

test("a range that slid in a fill-down is shown anchored, and a heading above it is not a slide", async () => {
  const slid = [...weeks.slice(3), [null], [null], [null]];
  const pane = await open(
    workbook("Data!H1", [
      over("Data!H1", "B5:B56", slid),
      { address: "Years!A1", values: column([2025, ...WEEKS]) },
      over("Data!H2", "Years!A2:A53", weeks),
      over("Data!H3", "Years!A3:A54", [...weeks.slice(1), [null]]),
    ]),
  );
  await pane.shows(/3 numbers stand just before Data!B5:B56/);
  expect(await pane.text()).toContain("=FLEET.OPTIMUM($B$2:$B$53,E2,E3,E4)");
  await pane.host("select", "Data!H3");
  await pane.shows(/A number stands.*=FLEET.OPTIMUM\(Years!\$A\$2:\$A\$53,E2/);
  await pane.host("select", "Data!H2");
  await pane.shows(/Data!H2/);
  expect(await pane.text()).not.toMatch(/just before/);
});

test("date formats, sums of the range and hidden rows are warned of, unless they were left out", async () => {
  const table = [
    ["Date", "Vans"],
    [45_663, 4],
    [45_664, 9],
    ["Total", 13],
  ];
  const cells = [
    { address: "Odd!A1", values: column([...FIVE, 21, 30]) },
    { address: "Odd!A2", values: [[9]], format: "d/m/yyyy" },
    { address: "Odd!A3", values: [[6]], format: '0 "days";[Red]-0' },
    { address: "Odd!A6", values: [[21]], formula: "=SUM(A2,A4)" },
    { address: "Odd!A7", values: [[30]], formula: "=SUM(Data!B2:B3)+SUM(C7:D7)" },
    over("Data!H1", "Odd!A1:A7", column([...FIVE, 21, 30])),
    { address: "Table!A1", values: table },
    { address: "Table!A2", values: [[45_663]], format: "d/m/yyyy" },
    { address: "Table!B4", values: [[13]], formula: "=SUM(B2:B3)" },
    over("Data!H2", "Table!A1:B4", table),
    saved("Data!H3", "=FLEET.CHECK(Table!A1:B4)", "CHECK", table),
  ];
  const pane = await open(workbook("Data!H1", cells, { hiddenRows: { Odd: [4] } }));
  await pane.shows(
    /A2: This cell is formatted as a date.*A6: This cell adds up.*rows of Odd!A1:A7 are hidden/,
  );
  await pane.tab("Inputs");
  for (const cell of ["Data!H2", "Data!H3"]) {
    await pane.host("select", cell);
    await pane.shows(
      new RegExp(
        `${cell}.*A2: This column was left out: dates.*A4: This row was left out: "Total"`,
      ),
    );
    expect(await pane.text()).not.toMatch(/This cell|hidden|The sheet shows/);
  }
});

test("references that stop short of an export, a block or a counted result", async () => {
  const rows = [["Date", "Vans"], ...series(20, (t) => [45_719 + t, 3 + (t % 5)])];
  const settings = [
    ["Start", "Date"],
    ["Count", "Vans"],
  ];
  const inputs = [
    ["Owning per day", 40],
    ["Hire per day", 95],
    ["Downtime", 0.1],
  ];
  const demand = call("READ", settings, rows.slice(0, 15));
  const pane = await open(
    workbook("Log!M1", [
      { address: "Log!A1", values: rows },
      { address: "Log!D1", values: settings },
      { address: "Log!D5", values: inputs },
      { address: "Log!H1", formula: "=FLEET.READ(D1:E2,A1:B15)", values: demand },
      {
        address: "Log!M1",
        formula: "=FLEET.DECIDE(H1:J8,D5:E6)",
        values: await call("DECIDE", demand.slice(0, 8), inputs.slice(0, 2)),
      },
    ]),
  );
  await pane.shows(
    /More rows follow Log!A1:B15.*just below Log!D5:E6.*Log!H1:J8 holds only part of the 14 periods/,
  );
});
