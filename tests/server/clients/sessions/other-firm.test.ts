import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { findSessions } from "@/lib/server/book/find-sessions";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { createLink, createMeetingLink, revokeLinks } from "@/lib/server/survey/links";
import { setUpDatabase } from "../../../support/database";
import { newFirm, newSession } from "../../../support/desk";

setUpDatabase();

let owner, stranger, ids;

beforeAll(async () => {
  [owner, stranger] = [await newFirm(), await newFirm()];
  ids = await newSession(owner);
});

test("a session is found by its own firm alone", async () => {
  expect(await findSession(owner, ids.sessionId)).toMatchObject({ id: ids.sessionId });
  await expect(findSession(stranger, ids.sessionId)).rejects.toMatchObject({ code: "not_found" });
  const page = { clientId: ids.clientId, page: 1 };
  expect((await findSessions(owner, page)).total).toBe(1);
  expect(await findSessions(stranger, page)).toEqual({ sessions: [], total: 0 });
});

test.each(Object.entries({ getSession, createLink, createMeetingLink, revokeLinks, closeSession }))(
  "%s takes another firm's session for a missing one, and does nothing",
  async (_, useCase) => {
    const before = await db().auditEvent.count();
    await expect(useCase(stranger, ids)).rejects.toMatchObject({ code: "not_found" });
    expect(await db().auditEvent.count()).toBe(before);
  },
);
