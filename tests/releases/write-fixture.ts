// Usage: npm run fixture   Saves a database as this version writes it, for later versions to open.
import { readFileSync, writeFileSync } from "node:fs";
import { termsSchema } from "@/lib/inputs/plans";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { approve, override } from "@/lib/server/advice/review/approve";
import { addAccountFromProfile } from "@/lib/server/clients/accounts/add-account";
import { readHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { inviteAdvisor } from "@/lib/server/firm/identity/invitations";
import { saveLogo } from "@/lib/server/firm/logo";
import { addMarket } from "@/lib/server/markets/add-market";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { db } from "@/lib/server/platform/database/client";
import { simulatedMove } from "@/lib/server/platform/solver/simulated-client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { switchOnIntakeLink } from "@/lib/server/survey/intake/intake-link";
import { createLink } from "@/lib/server/survey/links";
import { makeMove } from "@/lib/server/survey/make-move";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { raiseCashRate, untilReoptimised } from "@/scripts/live/book";
import { install } from "@/scripts/live/installation";
import { finishedCouple, finishedSession, newFirm, newSession, reviewOf } from "../support/desk";
import { png } from "../support/pictures";
import { simulated } from "../support/simulated";
import { countRows, FIXTURES } from "./support";

async function fillFirm() {
  const firm = await newFirm();
  const bytes = readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv");
  const { marketId } = await addMarket(firm, {
    name: "Sample funds",
    files: [{ name: "funds.csv", bytes }],
  });
  const owner = { ...firm, marketId };
  const cash = [{ asset: "Cash", weight: 1 }];
  await saveModel(owner, { marketId, name: "Deposit", weights: cash });
  await switchOnIntakeLink(owner, { marketId, currency: "EUR", horizonMonths: 12 });
  await inviteAdvisor(owner, { email: "invited@example.com" });

  await changeFirmSettings(owner, {
    colour: "#1f3a68",
    contact: "1 Sample Street",
    disclosure: "A sample disclosure.",
    adviceFee: 0.0075,
    timeZone: "America/Chicago",
    paper: "Letter",
  });
  await saveLogo(owner, { files: [{ name: "logo.png", bytes: png() }] });

  const approved = await finishedSession(
    owner,
    { circumstances: { bearableLoss: 0.1 } },
    { name: "Sample Zoë" },
  );
  const holdings = [
    { symbol: "OAK", description: "Oak fund", value: 230_000, asset: "World stocks" },
    { symbol: "ACME", description: "Acme Corp", value: 20_000, costBasis: 5000, kind: "company" },
  ];
  const now = async (ids) => reviewOf({ ...ids, ...(await getSession(owner, ids)) });
  await readHoldings(owner, {
    ...approved,
    file: { name: "positions.csv", bytes: Buffer.from("Kod,Summa\nOAK,500\n") },
    overrides: { layout: { headerRow: 1, columns: ["symbol", "value"] } },
  });
  await saveHoldings(owner, { ...approved, holdings });
  await keepPositions(owner, {
    ...(await now(approved)),
    kept: [{ symbol: "ACME", amount: 10_000 }],
  });
  const goal = { kind: "retirement", at: 65, monthlySaving: 500, monthlyIncome: 1500 };
  await savePlan(owner, { ...approved, plan: termsSchema.parse({ age: 45, goal }) });
  await approve(owner, await now(approved));
  await addAccountFromProfile(owner, {
    clientId: approved.clientId,
    name: "House deposit",
    marketId,
    amount: 60_000,
    currency: "USD",
    horizonMonths: 24,
    goal: "purchase",
    neededIn: "under_3_years",
    bearableLoss: 0.05,
  });
  await makeMove(approved.token, {
    type: "acknowledge",
    revision: (await getSurvey(approved.token)).revision,
  });
  const overridden = await finishedSession(owner, { replies: { law: "no" } }, { survey: "exact" });
  await override(owner, { ...reviewOf(overridden), weights: cash, reason: "A sample reason" });
  const couple = await finishedCouple(owner, { aversion: 8 }, { aversion: 2 });
  await approve(owner, reviewOf(couple));

  const reviewed = await finishedSession(owner);
  await approve(owner, reviewOf(reviewed));
  const review = await createLink(
    owner,
    await startYearlyReview(owner, (await getSession(owner, reviewed)).session),
  );

  const { token: halfway } = await newSession(owner);
  for (let move = 0; move < 8; move++)
    await makeMove(halfway, simulatedMove(await getSurvey(halfway), simulated()));
  await raiseCashRate(owner, marketId);
  await reoptimise(owner, { marketId });
  await untilReoptimised(owner, marketId);
  await db().surveyLink.updateMany({ data: { expiresAt: new Date("2200-01-01") } });

  const tokens = [approved, overridden, ...couple.partners, review, { token: halfway }].map(
    ({ token }) => token,
  );
  const surveys = await Promise.all(
    tokens.map(async (token) => ({ token, shows: await getSurvey(token) })),
  );
  return { email: owner.email, key: (await createApiKey(owner, { name: "Sample" })).key, surveys };
}

/** A later version must keep the figures, but may explain them better. */
const withoutWording = (key, value) => (key === "why" ? undefined : value);

const installation = install();
try {
  await installation.run(["worker"]);
  const facts = await fillFirm();
  const file = `${FIXTURES}/${JSON.parse(readFileSync("package.json", "utf8")).version}`;
  // Never over an older one, which stands for what users of that version hold.
  writeFileSync(
    `${file}.json`,
    JSON.stringify({ ...facts, rows: await countRows() }, withoutWording, 1),
    {
      flag: "wx",
    },
  );
  await writeBackup(process.env.DATABASE_URL, `${file}.backup`);
} finally {
  await installation.close();
}
