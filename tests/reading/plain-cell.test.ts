import { plainCellValue } from "@/lib/reading/files/plain-cell";

const FORMATS = Array.from({ length: 13 }, (_, k) => ({ isDate: k === 12 }));

test.each([
  ['<c r="B2"><v>1.5</v>', 1.5],
  ['<c r="B2" s="11" t="n"><v>-2.5E-3</v>', -0.0025],
  ["<c><v>0</v>", 0],
  ['<c r="B2" s="12"><v>45000</v>', NaN],
  ['<c r="B2" t="s"><v>3</v>', NaN],
  ["<c r='B2' t='s'><v>3</v>", NaN],
  ['<c r="B2" t = "s"><v>3</v>', NaN],
  ['<c r="B2"><f>A1</f><v>0</v>', NaN],
  ['<c r="B2"><v></v>', NaN],
  ['<c r="B2"><v> </v>', NaN],
  ['<c r="B2"><v>1,5</v>', NaN],
  ['<c r="B2"><v>1</v><extLst></extLst>', NaN],
])("%s gives %d", (element, value) => {
  const xml = Buffer.from(`<row>${element}</c>`);
  expect(plainCellValue(xml, 5, 5 + element.length, FORMATS)).toBe(value);
});
