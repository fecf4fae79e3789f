// Made-up files, as a planner would have them.
const { strToU8, zipSync } = require("fflate");

const csv = (rows, delimiter = ",") =>
  Buffer.from(rows.map((row) => row.join(delimiter)).join("\r\n"));

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const relation = (type, target, id = type) =>
  `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
const relations = (...list) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.join("")}</Relationships>`;

function cellXml(cell, address) {
  if (cell instanceof Date)
    return `<c r="${address}" s="1"><v>${cell / 86_400_000 + 25_569}</v></c>`;
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === "string")
    return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return cell ? `<c r="${address}" ${cell.attributes ?? ""}>${cell.xml}</c>` : "";
}

function sheetXml(rows, afterCells) {
  const data = rows.map((cells, i) => {
    const inner = cells.map((cell, j) => cellXml(cell, `${String.fromCharCode(65 + j)}${i + 1}`));
    return `<row r="${i + 1}">${inner.join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData>${afterCells}</worksheet>`;
}

const nameXml = ([name, formula, sheet]) =>
  `<definedName name="${name}"${sheet === undefined ? "" : ` localSheetId="${sheet}"`}>${formula}</definedName>`;

/**
 * Written without the xlsx library, so that it is not its own judge. A cell may be `{ attributes, xml }`.
 * Styles 1 to 3 are a date and time, a time of day, and a length in hours.
 */
function workbook(sheets, { properties = "", names = [], afterCells = "", extraParts } = {}) {
  const list = Object.keys(sheets).map((name, i) => ({ name, id: i + 1 }));
  const tabs = list.map(({ name, id }) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`);
  const parts = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    "_rels/.rels": relations(relation("officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": relations(
      ...list.map(({ id }) => relation("worksheet", `worksheets/sheet${id}.xml`, `s${id}`)),
      relation("styles", "styles.xml"),
    ),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}">${properties}<sheets>${tabs.join("")}</sheets><definedNames>${names.map(nameXml).join("")}</definedNames></workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><cellXfs>${[0, 22, 20, 46].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      list.map(({ name, id }) => [
        `xl/worksheets/sheet${id}.xml`,
        sheetXml(sheets[name], afterCells),
      ]),
    ),
    ...extraParts,
  };
  const bytes = Object.entries(parts).map(([name, part]) => [
    name,
    typeof part === "string" ? strToU8(part) : part,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(bytes)));
}

const xlsx = (rows, extraParts) => workbook({ Sheet1: rows }, { extraParts });

/** The date that is `t` days after Monday 6 January 2025. */
const dayAfter = (t) => new Date(Date.UTC(2025, 0, 6 + t)).toISOString().slice(0, 10);

module.exports = { csv, dayAfter, workbook, xlsx };
