import { FONT, fontsFor } from "@/lib/report/fonts";

test("only East Asian text calls for the fallback font", () => {
  expect(fontsFor("Harbour Advice · Zoë Łukasiewicz-Δήμου, “−€1,200”")).toEqual([FONT]);
  for (const name of ["王", "さくら", "サトー", "김"]) expect(fontsFor(name)).toHaveLength(2);
});
