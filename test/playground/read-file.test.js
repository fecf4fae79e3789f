const { readFile } = require("../../src/playground/files/read-file");
const { series } = require("../support/data");
const { workbook, xlsx } = require("../support/files");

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

test("a spill that release 1.1.0 saved at a fixed size opens free to grow", async () => {
  const anchor = { xml: '<f t="array" ref="A1:B2">_xldudf_FLEET_SCHEDULE(D1:D9,7)</f><v>1</v>' };
  const { rows, cellData } = await read(
    xlsx([
      [anchor, 2, 3],
      [4, 5, 6],
    ]),
  );
  expect(cellData[0][0]).toEqual({ f: "=FLEET.SCHEDULE(D1:D9,7)", v: 1, t: 2 });
  expect(rows).toEqual([
    [1, undefined, 3],
    [undefined, undefined, 6],
  ]);
});

const cell = (attributes, xml) => ({ attributes, xml });
const [DATE, CLOCK, HOURS] = ['s="1"', 's="2"', 's="3"'];

test.each(["1", "true"])("date1904=%j moves dates, and leaves times and lengths", async (flag) => {
  const cells = [
    cell(DATE, "<v>40000.5</v>"),
    cell(DATE, "<f>A1+1</f><v>40001.5</v>"),
    cell(CLOCK, "<v>0.40625</v>"),
    cell(HOURS, "<v>2000.25</v>"),
    cell(`${DATE} t="d"`, "<v>2013-07-07T12:00:00</v>"),
    40_000,
  ];
  const { rows, notes } = await read(
    workbook({ Data: [cells] }, { properties: `<workbookPr date1904="${flag}"/>` }),
  );
  expect(rows).toEqual([[41_462.5, 41_463.5, 0.40625, 2000.25, 41_462.5, 40_000]]);
  expect(notes).toMatch(/counted from 1904/);
});

test.each([
  ["09:45:00", 0.40625],
  ["T09:45:00.000", 0.40625],
  ["1899-12-31T09:45:00", 0.40625],
  ["PT33H45M", 1.40625],
  ["2015-01-12", 42_016],
  ["2015-01-12T06:00:00", 42_016.25],
  ["2015-01-12T06:00:00Z", 42_016.25],
])("a strict workbook's %s is %d", async (iso, serial) => {
  const cells = [cell(`t="d" ${CLOCK}`, `<v>${iso}</v>`), cell('t="d"', `<f>A1</f><v>${iso}</v>`)];
  expect((await read(xlsx([cells]))).rows).toEqual([[serial, serial]]);
});

test("a phonetic guide is no part of the text, and a linked number stays a number", async () => {
  const guide = '<rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/>';
  const file = workbook(
    { Data: [[cell('t="inlineStr"', `<is><t>東京</t>${guide}</is>`), 7]] },
    { afterCells: '<hyperlinks><hyperlink ref="B1" location="Data!A1"/></hyperlinks>' },
  );
  expect((await read(file)).rows).toEqual([["東京", 7]]);
});

test.each([
  ['IF(A1="V1",1,0)', '=IF(B2="V1",1,0)'],
  ["'FY2024 Q1'!A1", "='FY2024 Q1'!B2"],
  ["SUM(C:C,$C:$C,3:3)", "=SUM(D:D,$C:$C,4:4)"],
  ["$A1+A$1+LOG10(Tax2024x)", "=$A2+B$1+LOG10(Tax2024x)"],
  ["_xlfn.LET(_xlpm.r,C1,_xlpm.r*2)", "=LET(r,D2,r*2)"],
])("%s filled one down and one right is %s", async (formula, expected) => {
  const first = { xml: `<f t="shared" ref="A1:B2" si="0">${formula}</f><v>1</v>` };
  const filled = { xml: '<f t="shared" si="0"/><v>1</v>' };
  const { cellData } = await read(
    xlsx([
      [first, filled],
      [filled, filled],
    ]),
  );
  expect(cellData[1][1].f).toBe(expected);
});

test("defined names are kept as they were written, or listed and their formulas kept as values", async () => {
  const uses = (formula) => ({ xml: `<f>${formula}</f><v>5</v>` });
  const { opened } = await readFile(
    new File(
      [
        workbook(
          {
            North: [[uses("Rate*RATE(1,2,3)"), uses("South!Rate"), uses("Twice+1")]],
            South: [[uses("Rate"), uses("Above")]],
          },
          {
            names: [
              ["Rate", "0.07"],
              ["Rate", "South!$C$1", 1],
              ["Vans", "North!$A:$A"],
              ["Last", "INDEX(North!$A$1:$A$9,COUNT(North!$A:$A),1)"],
              ["Jobs", "Table1[Vans]"],
              ["Twice", "Jobs*2"],
              ["Above", "South!A1048576"],
            ],
          },
        ),
      ],
      "names.xlsx",
    ),
    {},
    () => {},
  );
  expect(Object.fromEntries(opened.names)).toEqual({
    Rate: "=0.07",
    Rate_2: "=South!$C$1",
    Vans: "=North!$A:$A",
    Last: "=INDEX(North!$A$1:$A$9,COUNT(North!$A:$A),1)",
  });
  expect(
    opened.sheets.map(({ cellData }) => Object.values(cellData[0]).map(({ f, v }) => f ?? v)),
  ).toEqual([
    ["=Rate*RATE(1,2,3)", "=Rate_2", 5],
    ["=Rate_2", 5],
  ]);
  expect(opened.notes.join(" ")).toMatch(
    /Names not kept: Jobs, Twice, Above\..*Rate of South as Rate_2.*kept as values: 2/,
  );
});

test.each([
  ["0.0\\%", 12.5],
  ["0\\ \\k\\m", 1500.123456789],
  ["0.0,,\\m", 250_000_000],
  ['#,##0\\ _D_M" & days"', 2000],
])("the format %s and its number come through unchanged", async (format, number) => {
  const code = format.replace("&", "&amp;").replaceAll('"', "&quot;");
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`;
  const file = workbook(
    { Sheet1: [[cell('s="1"', `<v>${number}</v>`)]] },
    { properties: '<workbookPr date1904="1"/>', extraParts: { "xl/styles.xml": styles } },
  );
  const { cellData } = await read(file, {}, "data.xlsx");
  expect(cellData[0][0]).toMatchObject({ v: number, s: { n: { pattern: format } } });
});

test("only what a workbook had is said to be lost", async () => {
  const notesOn = async (options) =>
    (await read(workbook({ Sheet1: [[1]] }, options), {}, "data.xlsx")).notes;
  expect(await notesOn({})).toBe("");
  expect(
    await notesOn({
      afterCells: '<dataValidations><dataValidation type="whole" sqref="A1"/></dataValidations>',
      extraParts: { "xl/charts/chart1.xml": "<c/>" },
    }),
  ).toBe("Not kept: charts, validation.");
});

test("a date that is merged down its column still gets the room to show", async () => {
  const widthWith = async (afterCells) => {
    const file = workbook({ Sheet1: [[cell(DATE, "<v>45719.5</v>")], []] }, { afterCells });
    const { opened } = await readFile(new File([file], "data.xlsx"), {}, () => {});
    return opened.sheets[0].columnData[0].w;
  };
  expect(await widthWith('<mergeCells><mergeCell ref="A1:A2"/></mergeCells>')).toBe(
    await widthWith(""),
  );
});
