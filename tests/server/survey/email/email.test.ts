import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { inviteAdvisor } from "@/lib/server/firm/identity/invitations";
import { joinFirm } from "@/lib/server/firm/identity/join-firm";
import { requestPasswordReset } from "@/lib/server/firm/identity/request-password-reset";
import { resetPassword } from "@/lib/server/firm/identity/reset-password";
import { signIn } from "@/lib/server/firm/identity/sign-in";
import { saveLogo } from "@/lib/server/firm/logo";
import { db } from "@/lib/server/platform/database/client";
import { emailClient } from "@/lib/server/survey/email/email-client";
import { emailTasks } from "@/lib/server/survey/email/jobs";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { revokeLinks } from "@/lib/server/survey/links";
import { startJobs } from "@/lib/server/worker/runner";
import { everythingStored, setUpDatabase } from "../../../support/database";
import { newFirm, newSession, PASSWORD } from "../../../support/desk";
import { setUpMailServer } from "../../../support/mail";
import { png } from "../../../support/pictures";
import { eventually } from "../../../support/postgres";

setUpDatabase();
const mail = setUpMailServer();

let owner;
let jobs;
beforeEach(async () => {
  Object.assign(mail, { received: [], refusal: 0 });
  owner = await newFirm();
  jobs = startJobs(emailTasks, "");
});
afterEach(() => jobs.stop());

const tokenIn = ({ text }) => /[/=]([\w-]{32})\s/.exec(text)[1];

const lastEmailIs = (expected) =>
  eventually(async () => {
    const where = { firmId: owner.firmId };
    expect(await db().email.findFirst({ where, orderBy: { id: "desc" } })).toMatchObject(expected);
  });

async function delivered() {
  await lastEmailIs({ status: "sent" });
  return mail.received.at(-1);
}

test("an invitation arrives, and its link works once", async () => {
  await inviteAdvisor(owner, { email: "colleague@example.com" });
  const message = await delivered();
  expect(message).toMatchObject({
    recipients: ["colleague@example.com"],
    subject: "Join Harbour Advice on Ballast",
  });
  const joining = { token: tokenIn(message), name: "Col", password: PASSWORD };
  expect(await everythingStored()).not.toContain(joining.token);
  expect(await joinFirm(joining)).toMatchObject({ firmId: owner.firmId, role: "advisor" });
  await expect(joinFirm(joining)).rejects.toThrow("has been used");
});

test("a reset goes only to a real account, and works once", async () => {
  await requestPasswordReset({ email: "nobody@example.com" }, "caller");
  await requestPasswordReset(owner, "caller");
  const reset = { token: tokenIn(await delivered()), password: "a brand new password" };
  expect(mail.received.map(({ recipients }) => recipients)).toEqual([[owner.email]]);
  await resetPassword(reset);
  await expect(resetPassword(reset)).rejects.toThrow("has been used");
  await expect(signIn({ email: owner.email, password: PASSWORD }, new Headers())).rejects.toThrow(
    "do not match",
  );
  expect(await signIn({ email: owner.email, password: reset.password }, new Headers())).toEqual({
    needsCode: false,
  });
});

test("a client gets an invitation and then a reminder, with their name as text", async () => {
  const name = "Zoë <other@example.com>, Bcc: x";
  const session = await newSession(owner, { name, email: "zoe@example.com" });
  await emailClient(owner, session);
  const invitation = await delivered();
  expect(invitation).toMatchObject({
    recipients: ["zoe@example.com"],
    text: expect.stringContaining(name),
  });
  expect((await getSurvey(tokenIn(invitation))).clientName).toBe(name);
  await emailClient(owner, session);
  expect((await delivered()).subject).toContain("reminder");
});

test("an email carries the firm's brand and its dates, and the firm's text stays text", async () => {
  const disclosure = '<img src="x"> & "no promises"';
  const region = { locale: "de-DE", timeZone: "Pacific/Kiritimati" };
  await changeFirmSettings(owner, { ...region, colour: "#1f3a68", contact: "1 Quay", disclosure });
  await saveLogo(owner, { files: [{ name: "logo.png", bytes: png() }] });
  const session = await newSession(owner, { name: "<b>Sample", email: "sam@example.com" });
  await emailClient(owner, session);
  const { text, html, attachments } = await delivered();
  const where = { sessionId: session.sessionId };
  const { expiresAt } = await db().surveyLink.findFirst({ where, orderBy: { expiresAt: "desc" } });
  const there = new Date(expiresAt.getTime() + 14 * 3_600_000).toISOString().slice(0, 10);
  expect(text).toContain(`until ${there.split("-").reverse().join(".")}.`);
  expect(text).toContain(`1 Quay\n\n${disclosure}`);
  expect(html).toContain("background:#1f3a68");
  expect(html).toContain("&#60;img src=&#34;x&#34;&#62; &#38;");
  expect(html).not.toContain("<b>");
  expect(html.match(/<img src="[^"]*"/g)).toEqual(['<img src="cid:logo@ballast"']);
  expect(Buffer.from(attachments[0].content)).toEqual(png());
});

test("an email is tried again when put off, dropped when outdated, and failed when refused", async () => {
  const session = await newSession(owner, { email: "sam@example.com" });
  mail.refusal = 451;
  await emailClient(owner, session);
  await lastEmailIs({ status: "waiting", failures: 1 });
  mail.refusal = 0;
  await delivered();

  mail.refusal = 451;
  await emailClient(owner, session);
  await lastEmailIs({ status: "waiting", failures: 1 });
  await revokeLinks(owner, session);
  await lastEmailIs({ status: "cancelled" });

  mail.refusal = 550;
  await emailClient(owner, session);
  await lastEmailIs({ status: "failed" });
  expect(mail.received).toHaveLength(1);
});
