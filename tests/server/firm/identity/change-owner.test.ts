import { randomUUID } from "node:crypto";
import { actorOf } from "@/lib/server/firm/identity/advisor";
import { appointOwner, changeOwner } from "@/lib/server/firm/identity/change-owner";
import { findInvitation, inviteAdvisor } from "@/lib/server/firm/identity/invitations";
import { removeAdvisor } from "@/lib/server/firm/identity/remove-advisor";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { newFirm, PASSWORD } from "../../../support/desk";

setUpDatabase();

const address = () => `${randomUUID()}@example.com`;
const colleague = ({ firmId }) =>
  db().advisor.create({ data: { firmId, role: "advisor", name: "Col League", email: address() } });
const owners = async ({ firmId }) =>
  (await db().advisor.findMany({ where: { firmId, role: "owner", removedAt: null } })).map(
    ({ id }) => id,
  );
const handTo = (owner, { id }, currentPassword = PASSWORD) =>
  changeOwner(owner, { advisorId: id, currentPassword });

test("an owner hands over, can then be removed, and has no invitation to come back by", async () => {
  const owner = await newFirm();
  const heir = await colleague(owner);
  const { url } = await inviteAdvisor(owner, { email: address() });
  await handTo(owner, heir);

  expect(await owners(owner)).toEqual([heir.id]);
  expect((await readTrail(owner, {})).entries[0]).toMatchObject({
    what: "Owner changed",
    who: "Ada Advisor",
  });
  expect(await findInvitation(new URL(url).searchParams.get("token"))).toBeNull();
  await removeAdvisor(actorOf({ ...heir, role: "owner" }), owner);
  expect(await db().advisor.count({ where: { firmId: owner.firmId, removedAt: null } })).toBe(1);
});

test("takes the owner, their password and a present colleague", async () => {
  const [owner, rival] = [await newFirm(), await newFirm()];
  const [heir, leaver] = [await colleague(owner), await colleague(owner)];
  await removeAdvisor(owner, { advisorId: leaver.id });
  for (const [attempt, code] of [
    [() => handTo(actorOf(heir), heir), "forbidden"],
    [() => handTo(owner, heir, "a guess"), "unauthorised"],
    [() => handTo(owner, leaver), "not_found"],
    [() => handTo(rival, heir), "not_found"],
    [() => handTo(owner, { id: owner.advisorId }), "conflict"],
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code });
  }
  expect([await owners(owner), await owners(rival)]).toEqual([
    [owner.advisorId],
    [rival.advisorId],
  ]);
});

test("requests that were already under way leave the firm exactly one owner", async () => {
  const owner = await newFirm();
  const heirs = [await colleague(owner), await colleague(owner)];
  const results = await Promise.allSettled(heirs.map((heir) => handTo(owner, heir)));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const [advisorId] = await owners(owner);
  await expect(removeAdvisor(owner, { advisorId })).rejects.toMatchObject({ code: "not_found" });
  expect(await owners(owner)).toEqual([advisorId]);
});

test("the operator appoints an owner by email, and the trail shows that no advisor did", async () => {
  const owner = await newFirm();
  const heir = await colleague(owner);
  expect(await appointOwner(heir.email.toUpperCase())).toEqual({
    name: "Col League",
    firmName: "Harbour Advice",
  });
  expect(await owners(owner)).toEqual([heir.id]);
  expect((await readTrail(owner, {})).entries[0]).toMatchObject({
    what: "Owner changed",
    who: "Ballast",
  });
});
