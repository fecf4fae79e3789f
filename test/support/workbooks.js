// Workbooks for the stand-in host, as they would be just after reopening: formulas and saved values.
const { call, CellError } = require("./built");
const { column, RATES, WEEKS } = require("./data");

const weeks = column(WEEKS);

/** A formula with the value that Excel would have saved for these arguments. */
function saved(address, formula, id, ...args) {
  const values = call(id, ...args).map((row) =>
    row.map((cell) => (cell instanceof CellError ? { error: cell.code } : cell)),
  );
  return { address, formula, values };
}

/** The published case on a sheet called Data: demand in B2:B53 and rates in E2:E4. */
function workbook(select, cells = [], rest = {}) {
  return {
    select,
    cells: [
      {
        address: "Data!A1",
        values: [["Week", "Vans"], ...WEEKS.map((d, i) => [`Week ${i + 1}`, d])],
      },
      { address: "Data!E2", values: column(RATES) },
      saved("Data!G1", "=FLEET.OPTIMUM(B2:B53,E2,E3,E4,50)", "OPTIMUM", weeks, ...RATES, 50),
      ...cells,
    ],
    ...rest,
  };
}

module.exports = { saved, weeks, workbook };
