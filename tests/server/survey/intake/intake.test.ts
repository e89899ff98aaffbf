import { randomUUID } from "node:crypto";
import { listClients } from "@/lib/server/clients/list-clients";
import { actorOf } from "@/lib/server/firm/identity/advisor";
import { inviteAdvisor } from "@/lib/server/firm/identity/invitations";
import { joinFirm } from "@/lib/server/firm/identity/join-firm";
import { removeAdvisor } from "@/lib/server/firm/identity/remove-advisor";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { getIntakeLink, switchOnIntakeLink } from "@/lib/server/survey/intake/intake-link";
import { startIntake } from "@/lib/server/survey/intake/start-intake";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, PASSWORD } from "../../../support/desk";

setUpDatabase();

async function prospectOf(advisor, marketId) {
  await switchOnIntakeLink(advisor, { marketId, currency: "GBP", horizonMonths: 12 });
  const { slug } = await getIntakeLink(advisor);
  return { slug, name: "Sample Prospect", email: "same@example.com", amount: 5000 };
}

test("a prospect with a client's email learns nothing of them, and changes nothing", async () => {
  const owner = await newFirm();
  await finishedSession(owner, {}, { name: "Sample Existing", email: "same@example.com" });
  const [before] = (await listClients(owner, { page: 1 })).clients;
  const { token } = await startIntake(await prospectOf(owner, owner.marketId), "caller");
  expect(await getSurvey(token)).toMatchObject({
    clientName: "Sample Prospect",
    currency: "GBP",
    step: { kind: "circumstances" },
  });
  const { clients } = await listClients(owner, { page: 1 });
  expect(clients).toEqual([
    before,
    expect.objectContaining({ consentText: expect.stringContaining("I agree") }),
  ]);
});

test("one caller is limited, without shutting others out", async () => {
  const owner = await newFirm();
  const prospect = await prospectOf(owner, owner.marketId);
  for (let k = 0; k < 10; k++) await startIntake(prospect, "eager");
  await expect(startIntake(prospect, "eager")).rejects.toMatchObject({ code: "rate_limited" });
  await startIntake(prospect, "another");
  expect((await listClients(owner, { page: 1 })).total).toBe(11);
});

test("only the owner manages the team, and a removed advisor's link stops", async () => {
  const owner = await newFirm();
  const { url } = await inviteAdvisor(owner, { email: `${randomUUID()}@example.com` });
  const token = new URL(url).searchParams.get("token");
  const advisor = actorOf(await joinFirm({ token, name: "Col", password: PASSWORD }));
  await expect(inviteAdvisor(advisor, { email: "a@example.com" })).rejects.toThrow("owner");
  await expect(removeAdvisor(advisor, owner)).rejects.toThrow("owner");
  await expect(removeAdvisor(owner, owner)).rejects.toThrow("without its owner");

  const prospect = await prospectOf(advisor, owner.marketId);
  await startIntake(prospect, "caller");
  expect((await listClients(owner, { page: 1 })).clients[0].advisorId).toBe(advisor.advisorId);
  await removeAdvisor(owner, advisor);
  await expect(startIntake(prospect, "caller")).rejects.toThrow("not in use");
});
