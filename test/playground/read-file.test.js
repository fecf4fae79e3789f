const { fromStored, renamed, toStored } = require("../../src/playground/files/formulas");
const { readFile } = require("../../src/playground/files/read-file");
const { series } = require("../support/data");
const { xlsx } = require("../support/files");

async function read(content, answers = {}, name = "data.csv") {
  const { opened, question } = await readFile(new File([content], name), answers, () => {});
  if (question) return { question: question.text };
  const [{ cellData, rowCount, columnCount }] = opened.sheets;
  const rows = series(rowCount, (i) => series(columnCount, (j) => cellData[i]?.[j]?.v));
  return { rows, notes: opened.notes.join(" "), cellData };
}

const TEXT = "Dépôt,Date,Vans\nZürich,2015-01-12,1200.5\nBern,2015-01-13,7\n";
const ROWS = [
  ["Dépôt", "Date", "Vans"],
  ["Zürich", 42_016, 1200.5],
  ["Bern", 42_017, 7],
];

test.each([
  ["UTF-8", TEXT],
  ["a byte-order mark and CRLF", `\ufeff${TEXT.replaceAll("\n", "\r\n")}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${TEXT.replaceAll(",", "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["a declared separator", `sep=|\n${TEXT.replaceAll(",", "|")}`],
  ["German forms", "Dépôt;Date;Vans\nZürich;12.01.2015;1.200,5\nBern;13.01.2015;7"],
  ["American forms", 'Dépôt, Date, Vans\nZürich, 1/12/2015, "1,200.5"\nBern, 1/13/2015, 7'],
])("%s gives the same cells", async (_, content) => {
  expect((await read(content)).rows).toEqual(ROWS);
});

test("one decimal mark holds for a column, and is asked for if nothing shows it", async () => {
  expect((await read("Vans\n1,200\n3,5\n")).rows.flat()).toEqual(["Vans", 1.2, 3.5]);
  expect((await read("Vans\n1,200\n3.5\n")).rows.flat()).toEqual(["Vans", 1200, 3.5]);
  expect((await read("Vans\n1,200\n3\n")).question).toMatch(/"1,200"/);
  expect((await read("Vans\n1,200\n3\n", { mark: "," })).rows[1]).toEqual([1.2]);
});

test.each([",", ";", "\t", "|"])(
  "a stray quotation mark loses no row, split by %j",
  async (mark) => {
    const notes = ['"Big" van', '12" wheel', '"late, again"', '"a ""b"", ""c"""', '"x"y"z', "ok"];
    const opened = await read(["Vans", ...notes].map((note, i) => `${i}${mark}${note}`).join("\n"));
    expect(opened.rows.slice(1)).toEqual(
      ["Big van", '12" wheel', "late, again", 'a "b", "c"', 'xy"z', "ok"].map((x, i) => [i + 1, x]),
    );
    expect(opened.notes).toMatch(/^Line 2 has text after a closing quotation mark/);
  },
);

test("a quotation over several lines is one cell, with a notice if they look like rows", async () => {
  const address = await read('Vans,Address\n4,"1 High St\nLeeds"\n5,x');
  expect([address.rows[1], address.notes]).toEqual([[4, "1 High St\nLeeds"], ""]);
  const ditto = await read('Vans,Depot\n4,North\n5,"\n6,"\n7,South');
  expect(ditto.notes).toMatch(/^Line 3 opens a quotation that takes in the lines below/);
});

test("dates in both orders stay text, and so do codes and formulas", async () => {
  const { rows, notes, cellData } = await read("13/1/2015,007,=A1\n1/13/2015,008,=A2");
  expect(rows[0]).toEqual(["13/1/2015", "007", "=A1"]);
  expect(notes).toMatch(/left as text/);
  expect(cellData[0][2].f).toBeUndefined();
});

test.each([
  ["an empty file", () => "\n\n", /empty/],
  ["an open quote", () => 'a,b\n1,"2\n3,4', /Line 2 opens a quotation mark/],
  ["an open quote before a proper one", () => 'a,b\n1,x\n2,"Big\n3,y\n4,"p, q"', /Line 3 opens/],
  ["a picture", () => Buffer.from(series(999, (i) => (i * 7) % 40)), /not text or a workbook/],
  ["an old workbook", () => Buffer.from("d0cf11e0a1b11ae1", "hex"), /old or password-protected/],
  ["a cut workbook", () => xlsx(ROWS).subarray(0, 500), /damaged/],
  ["too many bytes", () => Buffer.alloc(25_000_001), /limit of 25 MB/],
  ["too many cells", () => "1,2,3,4,5,6,7,8,9,10\n".repeat(100_001), /limit of 1,000,000 cells/],
])("%s is refused with its cause", async (_, content, cause) => {
  await expect(read(content())).rejects.toThrow(cause);
});

test("a small file that unzips to too much is refused, even if its index says otherwise", async () => {
  const file = xlsx(ROWS, { "xl/padding.bin": new Uint8Array(81_000_000) });
  await expect(read(file)).rejects.toThrow(/Unzipped.*80 MB/);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(81_000_000);
  while (file.includes(size)) file.writeUInt32LE(10, file.indexOf(size));
  await expect(read(file)).rejects.toThrow(/Unzipped.*80 MB/);
});

test("a workbook's dates are serial numbers, and formulas on Tables are kept as values", async () => {
  const cells = [new Date("2015-01-12T06:00Z"), { xml: "<f>SUM(Jobs[Vans])</f><v>9</v>" }];
  const { rows, notes, cellData } = await read(xlsx([cells]), {}, "named wrongly.csv");
  expect(rows).toEqual([[42_016.25, 9]]);
  expect(cellData[0][1].f).toBeUndefined();
  expect(notes).toMatch(/kept as values: 1/);
});

test("formulas go to Excel's stored names and back, and their texts are left alone", () => {
  const typed = '=IFNA(FLEET.COST(A:A,1,2,3,4),"FLEET.COST(")';
  const stored = '_xlfn.IFNA(_xldudf_FLEET_COST(A:A,1,2,3,4),"FLEET.COST(")';
  expect([toStored(typed), fromStored(stored)]).toEqual([stored, typed]);
  expect(
    renamed('=data!A1+Rate&"data!A1"', new Map([["data", "Bob's"]]), new Map([["rate", "Rate_"]])),
  ).toBe(`='Bob''s'!A1+Rate_&"data!A1"`);
});

test.each([
  ["=A1#", "_xlfn.ANCHORARRAY(A1)"],
  ["=SUM($E$9#,Data!B2#)", "SUM(_xlfn.ANCHORARRAY($E$9),_xlfn.ANCHORARRAY(Data!B2))"],
  ["='Bob''s (A1#)'!$A$1#*2", "_xlfn.ANCHORARRAY('Bob''s (A1#)'!$A$1)*2"],
  [`="A1#"&'B2#'!A1&Data!#REF!&'B2#'!#REF!`, `"A1#"&'B2#'!A1&Data!#REF!&'B2#'!#REF!`],
])("%s is stored as %s", (typed, stored) => {
  expect([toStored(typed), fromStored(stored)]).toEqual([stored, typed]);
});

test("a spill reference whose anchor was deleted is stored as a plain error", () => {
  expect(toStored("=SUM(#REF!#)")).toBe("SUM(#REF!)");
});
