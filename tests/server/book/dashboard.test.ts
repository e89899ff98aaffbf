import { parse } from "csv-parse/sync";
import { REASONS } from "@/lib/advice/attention";
import { dashboardSchema, PAGE_SIZE } from "@/lib/inputs/lists";
import { exportSessions } from "@/lib/server/book/export-sessions";
import { listSessions } from "@/lib/server/book/list-sessions";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, newSession } from "../../support/desk";
import { standIn } from "./support";

setUpDatabase();

const list = (owner, filters) => listSessions(owner, dashboardSchema.parse(filters));
const names = ({ rows }) => rows.map(({ client }) => client.name);

test("each reason finds its sessions, and the rows give the same reasons", async () => {
  const owner = await newFirm();
  await newSession(owner, { name: "Calm" });
  for (const reason of Object.keys(REASONS)) {
    const { sessionId, clientId } = await newSession(owner, { name: reason });
    const data = {
      awaiting_review: { status: "awaiting_review" },
      drift: { status: "approved", drift: 0.3, flags: ["rushed"] },
      review_due: { status: "approved", drift: 0.05 },
    }[reason] ?? { status: "answering", flags: [reason] };
    await standIn({ sessionId }, data);
    const nextReviewOn = new Date(reason === "review_due" ? "2020-01-01" : "2999-01-01");
    await db().client.update({ where: { id: clientId }, data: { nextReviewOn } });
  }
  for (const reason of Object.keys(REASONS)) {
    const { rows } = await list(owner, { reason });
    expect(rows.map(({ client, reasons }) => [client.name, reasons])).toEqual([[reason, [reason]]]);
  }
  const { counts } = await list(owner, {});
  expect(counts).toMatchObject({ attention: Object.keys(REASONS).length, invited: 1, approved: 2 });
});

test("a survey raises its own flags", async () => {
  const owner = await newFirm();
  await finishedSession(owner, {
    aversion: 2,
    replies: { reading: "60" },
  });
  const [{ reasons }] = (await list(owner, {})).rows;
  expect(reasons).toEqual(["awaiting_review", "misread", "rushed"]);
});

test("search is plain text, pages do not overlap, and another firm sees nothing", async () => {
  const owner = await newFirm();
  await newSession(owner, { name: "100% Zoë" });
  for (let k = 0; k < PAGE_SIZE; k++) await newSession(owner, { name: `Client ${k}` });
  expect(names(await list(owner, { view: "all", q: "%" }))).toEqual(["100% Zoë"]);
  expect(names(await list(owner, { view: "all", q: "ZOË" }))).toEqual(["100% Zoë"]);
  expect(names(await list(owner, { view: "all", page: 2 }))).toEqual(["100% Zoë"]);
  expect(await list(await newFirm(), { view: "all" })).toMatchObject({ rows: [], total: 0 });
});

test("the CSV export carries no formula", async () => {
  const owner = await newFirm();
  const hostile = ["=1+1", "+1", "-1", "@SUM(A1)", "＝1+1"];
  for (const name of [...hostile, 'O"Neil, Zoë']) await newSession(owner, { name });
  const csv = await exportSessions(owner, dashboardSchema.parse({ view: "all" }));
  const clients = parse(csv, { bom: true, columns: true }).map(({ Client }) => Client);
  expect(clients.reverse()).toEqual([...hostile.map((name) => `'${name}`), 'O"Neil, Zoë']);
});
