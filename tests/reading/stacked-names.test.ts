import { read } from "./support";

const ROWS = "2024-01-31,100,200 / 2024-02-29,110,190 / 2024-03-31,105,195";

test.each([
  [
    ",Large,Long / ,Company,Government / Date,Stocks,Bonds",
    ["Large Company Stocks", "Long Government Bonds"],
  ],
  [",,Emerging / ,World,Markets / Date,Index,Index", ["World Index", "Emerging Markets Index"]],
  [",Small,Real / Date,Caps,Estate", ["Small Caps", "Real Estate"]],
  [",Stocks,Bonds / Date,FIR,YEW", ["FIR", "YEW"]],
  [",FIR,YEW / Date,Price,Price", ["FIR", "YEW"]],
  [",Europe, / Date,Stocks,Bonds", ["Stocks", "Bonds"]],
])("%s names %j", async (header, names) => {
  expect((await read(`${header} / ${ROWS}`, { kind: "prices" })).history.assets).toEqual(names);
});
