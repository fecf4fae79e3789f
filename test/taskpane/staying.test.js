// The pane as a planner works beside it: changing rates, changing tabs, and making slips.
const { availabilitySlips, cardSlips, demandSlips, rateSlips } = require("../../src/cells/slips");
const { call } = require("../support/built");
const { RATES, WEEKS } = require("../support/data");
const { useOffice } = require("../support/office");
const { cheapest, cost } = require("../support/oracles");
const { saved, weeks, workbook } = require("../support/workbooks");

const open = useOffice();
const COST = saved("Data!G2", "=FLEET.COST(B2:B53,25,E2,E3,E4)", "COST", weeks, 25, ...RATES);

test("it stays on the formula while its inputs are edited, until the formula goes", async () => {
  const pane = await open(workbook("Data!G1"));
  await pane.tab("Inputs");
  await pane.shows(/Hiring one, per period 800 ch, E4/);
  await pane.click("E4");
  await pane.page.waitForFunction(() => host.selection.RowIndex === 3);
  await pane.setHost({ editing: true });
  await pane.click("Refresh");
  await pane.shows(/Data!G1.*Own 19/);
  await pane.setHost({ editing: false });
  await pane.host("put", "Data!E4", [[1200]]);
  await pane.shows(
    new RegExp(
      `Data!G1.*Own ${cheapest(32, (p) => cost(WEEKS, p, 350, 150, 1200))} vehicles.*1,200`,
    ),
  );
  await pane.host("put", "Data!G1", [[null]], { formula: undefined });
  await pane.shows(/1\. Your data/);
});

test("moving about reads no inputs again, and a new model is a step of its own", async () => {
  const pane = await open(workbook("Data!G1", [COST]));
  await pane.shows(/Own 19/);
  await pane.page.waitForTimeout(300);
  await pane.setHost({ requests: [] });
  await pane.host("select", "Data!B2:B53");
  await pane.page.waitForFunction(() => host.requests.length > 0);
  await pane.page.waitForTimeout(300);
  expect(await pane.page.evaluate(() => host.requests.length)).toBe(1);
  await pane.click("New model");
  await pane.shows(/1\. Your data/);
  await pane.click("Back to G1");
  await pane.shows(/Data!G1.*Own 19/);
});

test("another formula starts at the top, on the same tab, whose log can be copied", async () => {
  const pane = await open(workbook("Data!G2", [COST]), {
    permissions: ["clipboard-read"],
    viewport: { width: 320, height: 378 },
  });
  await pane.tab("Iteration log");
  await pane.page.evaluate(() => scrollTo(0, 600));
  await pane.host("select", "Data!G1");
  await pane.shows(/Data!G1.*Step 1 of 9.*FLEET.ITERATIONS/);
  expect(await pane.page.evaluate(() => scrollY)).toBe(0);
  await pane.click("Copy as a table");
  const copied = (await pane.page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/);
  const near = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell);
  expect(
    copied.map((line) => line.split("\t").map((cell) => (isNaN(cell) ? cell : Number(cell)))),
  ).toEqual(call("ITERATIONS", weeks, ...RATES, 50).map((row) => row.map(near)));
});

test("a missing argument gets its own message alone", async () => {
  const short = {
    address: "Data!H1",
    formula: "=FLEET.OPTIMUM(B2:B53,E2,E3)",
    values: [[{ error: "#N/A" }]],
  };
  const pane = await open(workbook("Data!H1", [short]));
  await pane.shows(/No answer yet ! ch: this argument is missing/);
  expect(await pane.text()).not.toMatch(/The sheet shows/);
});

test.each([
  [rateSlips({ cf: 6000, cv: 16, ch: 95 }), /63 times as much as hiring.*yearly cost/],
  [rateSlips({ cf: 16, cv: 16, ch: 2850 }), /89 times as much as owning/],
  [rateSlips({ cf: 16, cv: 95, ch: 16 }), /right order/],
  [availabilitySlips(0.08), /If 8% is your downtime, enter 92%/],
  [demandSlips({ periods: 1 }), /single number/],
  [
    cardSlips(
      [
        { length: 1, price: 95 },
        { length: 7, price: 61 },
      ],
      "day",
    ),
    /7 days.*whole contract/,
  ],
  [
    [
      rateSlips({ cf: 350, cv: 150, ch: 450 }),
      rateSlips({ cf: 0, cv: 0, ch: 8 }),
      availabilitySlips(0.8),
    ].flat(),
    /^$/,
  ],
])("a probable slip is questioned (%#)", (slips, text) => {
  expect(slips.map((slip) => slip.text).join()).toMatch(text);
});
