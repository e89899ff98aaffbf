import { expect } from "@playwright/test";
import { preferredSide, simulatedMove } from "../../../lib/server/platform/solver/simulated-client";
import { simulated } from "../../support/simulated";

const PHONE = { width: 390, height: 844 };

/** A client's own browser, which shares no cookies with the advisor's. */
export async function openOnPhone(browser, link) {
  const context = await browser.newContext({ viewport: PHONE });
  const page = await context.newPage();
  await page.goto(link);
  return page;
}

export async function giveCircumstances(page, bearableLoss = "1", age = "45") {
  await page.getByLabel("Your age").fill(age);
  await page.getByLabel("What is this money for?").selectOption("retirement");
  await page.getByLabel("When will you need it?").selectOption("over_10_years");
  await page.getByLabel("How much have you invested").selectOption("some");
  await page.getByLabel("other savings").selectOption("over_6_months");
  await page.getByLabel("largest loss").selectOption(bearableLoss);
  await page.getByRole("button", { name: "Continue" }).click();
}

const USUAL_REPLIES = [
  "A fair amount",
  "Leave it alone",
  "The loss, a little",
  "only when I have to",
];

export async function describeThemselves(page, replies = USUAL_REPLIES) {
  for (const name of replies) await page.getByRole("button", { name }).click();
}

/** From the welcome to the first comparison. */
export async function answerOpening(page, { age, bearableLoss, replies } = {}) {
  await page.getByRole("button", { name: "Start" }).click();
  await giveCircumstances(page, bearableLoss, age);
  await page.getByRole("button", { name: "Got it" }).click();
  await page.getByRole("button", { name: "10 in 100" }).click();
  await describeThemselves(page, replies);
  await expect(page.getByText(/^Choice 1 of/)).toBeVisible();
}

/** Reads an option from the screen, as a screen reader would hear it. */
function readOption(label) {
  const rows = label.split("; ");
  return {
    outcomes: rows.map((row) =>
      Number(
        row
          .replace(/.*: /, "")
          .replace(/\(.*/, "")
          .replace("−", "-")
          .replace(/[^\d-]/g, ""),
      ),
    ),
    probabilities: rows.map((row) => Number(/(\d+) in 100/.exec(row)?.[1] ?? 100) / 100),
  };
}

/** Answers every comparison as an entropic client, up to the last screen. */
export async function makeChoices(page, aversion, amount = 250_000) {
  const progress = page.getByText(/^Choice \d+ of/);
  while (await progress.isVisible()) {
    const current = await progress.textContent();
    const labels = await page
      .getByRole("img")
      .evaluateAll((all) => all.flatMap((each) => each.ariaLabel ?? []));
    const side = preferredSide(labels.map(readOption), aversion, amount);
    await page.getByRole("button", { name: side === "first" ? "Choose A" : "Choose B" }).click();
    await expect(page.getByText(current, { exact: true })).toBeHidden();
  }
}

/** Answers every comparison, passes over the closing check, and opens the result. */
export async function answerComparisons(page, aversion, amount = 250_000) {
  await makeChoices(page, aversion, amount);
  const finish = page.getByRole("button", { name: "See my result" });
  await finish.click();
  await expect(finish).toBeHidden();
}

/** An asset's share in the allocation on this page, in percent. */
export async function shareOf(page, asset) {
  const table = page.getByRole("table", { name: "The allocation" });
  const fold = page.getByText("What is in it, and why");
  await expect(table.or(fold).first()).toBeVisible();
  if (!(await table.isVisible())) await fold.click();
  await expect(table).toBeVisible();
  const row = table.getByRole("row", { name: asset });
  return (await row.count()) === 0
    ? 0
    : parseFloat(await row.getByRole("cell").first().textContent());
}

/** Takes a whole survey through the API, for tests that are about what comes after it. `always` fixes the side. */
export async function answerByApi(request, link, client = {}, always = undefined) {
  const headers = { Authorization: `Bearer ${link.split("/").at(-1)}` };
  const next = (survey) => {
    const move = simulatedMove(survey, simulated(client));
    return always && move?.type === "answer" ? { ...move, choice: always } : move;
  };
  let survey = await (await request.get("/api/v1/survey", { headers })).json();
  while (next(survey)) {
    const reply = await request.post("/api/v1/survey", { headers, data: next(survey) });
    await expect(reply).toBeOK();
    ({ survey } = await reply.json());
  }
  return survey;
}
