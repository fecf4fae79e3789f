// The stored forms are those of Microsoft's [MS-XLSX] 2.2, as XlsxWriter's manual also gives them.
const { renamed } = require("../../src/playground/files/formulas");
const { fromStored, needsArrays, toStored } = require("../../src/playground/files/stored-formulas");

test.each([
  ["=A1#", "_xlfn.ANCHORARRAY(A1)"],
  ["=SUM($E$9#,Data!B2#)", "SUM(_xlfn.ANCHORARRAY($E$9),_xlfn.ANCHORARRAY(Data!B2))"],
  ["='Bob''s (A1#)'!$A$1#*2", "_xlfn.ANCHORARRAY('Bob''s (A1#)'!$A$1)*2"],
  [`="A1#"&'B2#'!A1&Data!#REF!&'B2#'!#REF!`, `"A1#"&'B2#'!A1&Data!#REF!&'B2#'!#REF!`],
  ['=IFNA(FLEET.COST(A:A,1),"FLEET.COST(")', '_xlfn.IFNA(_xldudf_FLEET_COST(A:A,1),"FLEET.COST(")'],
  ["=CEILING.MATH(A1)+RANK.EQ(1,A:A)", "_xlfn.CEILING.MATH(A1)+_xlfn.RANK.EQ(1,A:A)"],
  ["=SORT(FILTER(A:A,B:B))", "_xlfn._xlws.SORT(_xlfn._xlws.FILTER(A:A,B:B))"],
  ["=WORKDAY.INTL(A1,2)+Days", "WORKDAY.INTL(A1,2)+Days"],
  ["=_xlfn.NOTYET(_xleta.SUM)", "_xlfn.NOTYET(_xleta.SUM)"],
  [
    '=LET(x, 1, r, {1,2}, x+r&"x")+x',
    '_xlfn.LET(_xlpm.x, 1, _xlpm.r, {1,2}, _xlpm.x+_xlpm.r&"x")+x',
  ],
  ["=LET(Rate,Rate*2,b,Uplift,Rate)", "_xlfn.LET(_xlpm.Rate,Rate*2,_xlpm.b,Uplift,_xlpm.Rate)"],
  [
    "=LET(f,LAMBDA(a,b,a+b),f(1,a))",
    "_xlfn.LET(_xlpm.f,_xlfn.LAMBDA(_xlpm.a,_xlpm.b,_xlpm.a+_xlpm.b),_xlpm.f(1,a))",
  ],
  ["=LAMBDA(a,_xlop.b,a+b)", "_xlfn.LAMBDA(_xlpm.a,_xlop.b,_xlpm.a+_xlpm.b)"],
  ["=@Data!A1:A9+@INDEX(A:A,1)", "_xlfn.SINGLE(Data!A1:A9)+_xlfn.SINGLE(INDEX(A:A,1))"],
  ["=@(A:A*2)", "_xlfn.SINGLE(A:A*2)"],
])("%s is stored as %s", (typed, stored) => {
  expect([toStored(typed), fromStored(stored)]).toEqual([stored, typed]);
});

test("a spill reference whose anchor was deleted is stored as a plain error", () => {
  expect(toStored("=SUM(#REF!#)")).toBe("SUM(#REF!)");
});

test.each([
  ["=A1*Rate", false],
  ["=SUM(A1:A9, Data!B:B)+VLOOKUP(A1,Vans,2,0)", false],
  ["=SUMPRODUCT((A1:A9>2)*ABS(B1:B9))", false],
  ["=SUM(A1:A9*2)", true],
  ["=SUM(2*Data!A1:A9)", true],
  ["=MAX(LEN(A1:A9))", true],
  ["=SUM(Vans^2)", true],
  ["=SUM(A1#)", true],
  ["=SUM(SEQUENCE(3)*2)", true],
  ["=1+fleet.cost(A1,1,2,3,4)", true],
])("%s needs arrays: %s", (formula, expected) => {
  expect(needsArrays(formula, (name) => name === "Vans")).toBe(expected);
});

test("a new name for a sheet or a defined name changes no text and no function", () => {
  const renaming = {
    sheet: (name) => ({ data: "Bob's" })[name],
    name: (name) => ({ rate: "Rate_" })[name],
  };
  expect(renamed("=SUM(Data:Mar!A1,'A b:Data'!A1)", renaming)).toBe(
    "=SUM('Bob''s:Mar'!A1,'A b:Bob''s'!A1)",
  );
  expect(renamed('=data!A1+Rate+RATE(1)&"data!A1"', renaming)).toBe(
    `='Bob''s'!A1+Rate_+RATE(1)&"data!A1"`,
  );
});
