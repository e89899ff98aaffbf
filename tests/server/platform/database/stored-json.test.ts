import { jest } from "@jest/globals";
import { evidenceSchema } from "@/lib/advice/evidence";
import { namedWeightsSchema } from "@/lib/advice/mix";
import { openingSchema } from "@/lib/advice/opening";
import {
  assetBoundsSchema,
  findingsSchema,
  partnerTermsSchema,
  problemsSchema,
} from "@/lib/advice/recommendation";
import { questionSchema } from "@/lib/elicitation/question";
import { historySchema } from "@/lib/market/history";
import { historySummarySchema } from "@/lib/market/history-summary";
import { scenariosSchema } from "@/lib/market/scenarios";
import { defaultSettings, storedSettingsSchema } from "@/lib/market/settings";
import { auditDetailSchema } from "@/lib/server/platform/audit/record";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { log } from "@/lib/server/platform/log";
import { FIXTURES } from "../../../releases/support";
import { setUpDatabase } from "../../../support/database";

setUpDatabase();

// A survey plan is a cache, and one of an earlier version is prepared again instead of read.
const RELEASED = [
  assetBoundsSchema,
  auditDetailSchema,
  evidenceSchema,
  findingsSchema,
  historySchema,
  historySummarySchema,
  namedWeightsSchema,
  openingSchema,
  partnerTermsSchema,
  problemsSchema,
  questionSchema,
  scenariosSchema,
  storedSettingsSchema,
];

test("all the JSON that version 0.1.0 stored passes its column's schema", async () => {
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/0.1.0.backup`, { force: true });
  for (const schema of RELEASED) {
    const [table, column] = schema.description.split(".");
    const rows = await db().$queryRawUnsafe(`SELECT "${column}" AS json FROM "${table}"`);
    expect([table, rows.length > 0]).toEqual([table, true]);
    for (const { json } of rows) expect(fromJson(schema, json)).toBe(json);
  }
});

test("keys keep their order, and unknown ones stay", () => {
  const stored = '[{"max":1,"note":"later","asset":"Gold","min":0}]';
  expect(JSON.stringify(fromJson(assetBoundsSchema, JSON.parse(stored)))).toBe(stored);
});

test("settings that a file's own names gave still open, though a form would refuse them", () => {
  const settings = defaultSettings({ assets: ["Gold", "GOLD"] });
  expect(fromJson(storedSettingsSchema, settings)).toBe(settings);
});

test.each([
  [assetBoundsSchema, [{ asset: "Gold", min: "0", max: 1 }], /Session\.bounds\. \[0\]\.min: /],
  [
    historySchema,
    { assets: ["Gold"], dates: ["2020-01-31"], returns: [[null]], frequency: "monthly" },
    /MarketVersion\.history\. returns: Expected rows of numbers/,
  ],
])(
  "JSON of the wrong shape is refused and logged, by column and field",
  (schema, json, message) => {
    const logged = jest.spyOn(log, "error").mockImplementation(() => {});
    expect(() => fromJson(schema, json)).toThrow(message);
    expect(logged).toHaveBeenCalledWith("database.unreadable_json", { column: schema.description });
    logged.mockRestore();
  },
);
