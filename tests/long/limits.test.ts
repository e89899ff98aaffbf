import { zipSync } from "fflate";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { answerOverHttp } from "@/scripts/live/answer-over-http";
import { invite, sampleFirm } from "@/scripts/live/clients";
import { install } from "@/scripts/live/installation";

const MEGABYTE = 2 ** 20;

const installation = install();
let url;
let headers;

beforeAll(async () => {
  ({ url } = await installation.run(["start"], { NODE_OPTIONS: "--max-old-space-size=256" }));
  const { key } = await createApiKey(await sampleFirm(), { name: "Limits" });
  headers = { Authorization: `Bearer ${key}` };
});
afterAll(() => installation.close());

function upload(name, content) {
  const body = new FormData();
  body.set("input", '{"name":"Large"}');
  body.set("files", new File([content], name));
  return fetch(`${url}/api/v1/markets`, { method: "POST", headers, body });
}

function prices(assets, days) {
  const columns = Array.from({ length: assets }, (_, i) => i);
  const rows = Array.from({ length: days }, (_, day) => [
    new Date(Date.UTC(1900, 0, 1 + day)).toISOString().slice(0, 10),
    ...columns.map((i) => (100 + day / 50 + 10 * Math.sin(day / 90 + i)).toFixed(2)),
  ]);
  return [["Date", ...columns.map((i) => `Fund ${i}`)], ...rows].join("\n");
}

test.each([
  [
    "a large body",
    () =>
      fetch(`${url}/api/v1/clients`, { method: "POST", headers, body: " ".repeat(2 * MEGABYTE) }),
    "1 MB",
  ],
  ["a large file", () => upload("a.csv", "1".repeat(55 * MEGABYTE)), "50 MB"],
  ["too many assets", () => upload("a.csv", prices(1001, 800)), "1,000 assets"],
  ["too many periods", () => upload("a.csv", prices(2, 41_000)), "40,000"],
  ["a file of commas", () => upload("a.csv", ",".repeat(45 * MEGABYTE)), "limit"],
  ["a file of short lines", () => upload("a.csv", "1\n".repeat(20 * MEGABYTE)), "limit"],
  [
    "a workbook that unpacks large",
    () =>
      upload(
        "a.xlsx",
        zipSync(
          {
            "xl/workbook.xml": new Uint8Array(),
            "xl/worksheets/sheet1.xml": new Uint8Array(300 * MEGABYTE),
          },
          { level: 1 },
        ),
      ),
    "100 MB",
  ],
])("under a 256 MB heap, %s is refused by name and the app goes on", async (_, send, limit) => {
  const { error } = await (await send()).json();
  expect(error).toEqual({ code: "too_large", message: expect.stringContaining(limit) });
  expect((await fetch(`${url}/api/health`)).status).toBe(200);
});

test("another firm's client finishes a survey while a wide market is read and prepared", async () => {
  const other = await sampleFirm();
  const [{ id: marketId }] = await listMarkets(other);
  const [invited] = await invite(other, marketId, 1);
  const saved = upload("wide.csv", prices(300, 3000));
  const failures = [];
  const { step } = await answerOverHttp(invited, {
    server: () => url,
    thinkMs: () => 500,
    onExchange: () => {},
    onFailure: (reason) => failures.push(reason),
  });
  expect({ kind: step.kind, failures }).toEqual({ kind: "result", failures: [] });
  expect((await saved).status).toBe(201);
});
