import { expect, test } from "@playwright/test";
import { addClient, createFirm, getLink, openSession } from "./support/advisor";
import {
  answerByApi,
  answerComparisons,
  answerOpening,
  giveCircumstances,
  makeChoices,
  openOnPhone,
} from "./support/client";
import { checkScreen } from "./support/screen";

const choice = (page, number) => expect(page.getByText(`Choice ${number} of`)).toBeVisible();
const pictures = (page) =>
  page.getByRole("img").evaluateAll((all) => all.map((each) => each.ariaLabel));

async function pressByKeyboard(page, name) {
  const button = page.getByRole("button", { name });
  await expect(button).toBeVisible();
  for (let presses = 0; presses < 10; presses++) {
    if (await button.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press("Tab");
  }
  await expect(button).toBeFocused();
  await page.keyboard.press("Enter");
}

test("a survey by keyboard, through a reload, a double click, a second tab and an outage", async ({
  page,
  browser,
}) => {
  await createFirm(page);
  await addClient(page, "Sample <b>Zoë</b> Łukasiewicz");
  await checkScreen(page, "client");
  const session = await openSession(page);
  const link = await getLink(page);
  await checkScreen(page, "session-not-started");

  const phone = await openOnPhone(browser, link);
  await checkScreen(phone, "survey-welcome");
  await pressByKeyboard(phone, "Start");
  await checkScreen(phone, "survey-circumstances");
  await phone.getByLabel("Your age").fill("52");
  await phone.getByLabel("largest loss").selectOption("0.15");
  await phone.reload();
  await expect(phone.getByLabel("Your age")).toHaveValue("52");
  await expect(phone.getByLabel("largest loss")).toHaveValue("0.15");
  await giveCircumstances(phone, "0.1");
  await expect(phone.getByRole("button", { name: "Got it" })).toBeVisible();
  await checkScreen(phone, "survey-example");
  await pressByKeyboard(phone, "Got it");
  await checkScreen(phone, "survey-reading");
  await pressByKeyboard(phone, "30 in 100");
  await pressByKeyboard(phone, "25 in 100");
  await pressByKeyboard(phone, "As little as possible");
  await expect(phone.getByText("your $250,000 loses $50,000")).toBeVisible();
  await checkScreen(phone, "survey-fall");
  await pressByKeyboard(phone, "Sell everything");
  await pressByKeyboard(phone, "The loss, by far");
  await pressByKeyboard(phone, "I avoid a risk");
  await expect(phone.getByText("Choice 1 of 10 to 14")).toBeVisible();
  await checkScreen(phone, "survey-comparison");

  await test.step("back and reload show the same question", async () => {
    const first = await pictures(phone);
    await pressByKeyboard(phone, "Choose A");
    await choice(phone, 2);
    await pressByKeyboard(phone, "Back");
    await choice(phone, 1);
    await phone.reload();
    await choice(phone, 1);
    expect(await pictures(phone)).toEqual(first);
  });

  await test.step("a double click and a stale tab count once", async () => {
    const stale = await openOnPhone(browser, link);
    await phone.getByRole("button", { name: "Not sure" }).dblclick({ delay: 150 });
    await choice(phone, 2);
    await stale.getByRole("button", { name: "Choose B" }).click();
    await expect(stale.getByText("This survey had moved on")).toBeVisible();
    await choice(stale, 2);
    await stale.context().close();
  });

  await test.step("an answer given during an outage is sent again", async () => {
    const error = { code: "unavailable", message: "The database cannot be reached just now." };
    await phone.route("**/api/v1/survey", (route) =>
      route.fulfill({ status: 503, json: { error } }),
    );
    await phone.getByRole("button", { name: "Not sure" }).click();
    await expect(phone.getByText("Not saved yet.")).toBeVisible();
    await phone.unrouteAll();
    await choice(phone, 3);
  });

  await test.step("a double tap on Back takes back one answer", async () => {
    await phone.getByRole("button", { name: "Choose A" }).click();
    await choice(phone, 4);
    await checkScreen(phone, "survey-upright");
    const back = phone.getByRole("button", { name: "Back" });
    await back.click();
    await choice(phone, 3);
    // A finger's second tap comes as a click of its own, on whatever is there by then.
    const { x, y } = await back.boundingBox();
    await phone.mouse.click(x + 20, y + 10);
    await back.click({ trial: true });
    await phone.reload();
    await choice(phone, 3);
  });

  await makeChoices(phone, 1.5);
  await checkScreen(phone, "survey-closing");
  await pressByKeyboard(phone, "From your answers");
  const glance = phone.getByRole("region", { name: "At a glance" });
  await expect(glance).toBeInViewport({ ratio: 1 });
  await expect(glance).toContainText(/risk level \d+ of 100.*Stocks.*A bad year could lose \$/);
  await expect(glance).toContainText("held back by the loss that you said you could bear");
  await phone.getByText("How your answers counted").click();
  await expect(phone.getByText("you picked the suggested mix")).toBeVisible();
  await checkScreen(phone, "survey-result");

  // The advisor's page has been open all along, and has followed the survey by itself.
  await expect(page.getByText(/held back by the loss that they can bear/i)).toBeVisible();
  await checkScreen(page, "session-overview");
  await page.getByText("things to talk through").click();
  await expect(page.getByText("Failed reading check.")).toBeVisible();
  await expect(page.getByText("Words and choices differ.")).toBeVisible();
  await expect(page.getByText("Next: check that they meant their answers")).toBeVisible();
  await page.getByRole("link", { name: "See why" }).click();
  await expect(page.getByText("they picked the suggested mix")).toBeVisible();
  await checkScreen(page, "session-proposal");

  await test.step("the advisor reads the answers, and adds one", async () => {
    await page.getByRole("link", { name: "Answers" }).click();
    await expect(page.getByText(/picked the suggested mix/).first()).toBeVisible();
    await page.getByLabel("Outcome 1").fill("-10,000");
    await page.getByLabel("Outcome 2").fill("30,000");
    await page.getByLabel("The sure gain").fill("8,000");
    await page.getByRole("button", { name: "Add this answer" }).click();
    await expect(page.getByText("Entered by an advisor", { exact: true })).toBeVisible();
    await expect(page.getByText("Added. It stands last")).toBeVisible();
    await page.getByText("The calibration", { exact: true }).click();
    await checkScreen(page, "session-answers");
    await page.getByLabel("Outcome 1").fill("-5");
    await expect(page.getByText("Added. It stands last")).toBeHidden();
    await page.getByRole("button", { name: "Withdraw" }).click();
    await expect(page.getByText("and withdrawn")).toBeVisible();
  });

  await page.goto(`${session}/answers`);
  await page.getByRole("button", { name: "Revoke all links" }).click();
  await expect(page.getByText("A link works until")).toBeHidden();
  await phone.reload();
  await expect(phone.getByText("This link no longer works")).toBeVisible();
  await checkScreen(phone, "survey-expired");
});

test("a client who keeps to one side is flagged, and the advisor asks more", async ({
  page,
  request,
}) => {
  await createFirm(page);
  await addClient(page, "Sample Hasty");
  const session = await openSession(page);
  const link = await getLink(page);
  await answerByApi(request, link, {}, "first");
  await page.goto(`${session}/answers`);
  await expect(page.getByText("They answered too unsteadily to act on")).toBeVisible();
  await expect(page.getByText("Taken as a slip", { exact: true }).first()).toBeVisible();
  await page.goto(session);
  await expect(page.getByText(/to talk through:.*Too unsteady to act on/)).toBeVisible();
  await checkScreen(page, "session-unsteady");
  await page.getByRole("button", { name: "Ask more choices" }).click();
  await page.getByRole("link", { name: "Send their link" }).click();
  await expect(page.getByText(/Under way: \d+ of \d+ choices made/)).toBeVisible();
});

test("the whole survey loads under 200 kB of compressed JavaScript", async ({ page, browser }) => {
  await createFirm(page);
  await addClient(page, "Sample Light");
  await openSession(page);
  const phone = await openOnPhone(browser, await getLink(page));
  await answerOpening(phone);
  await answerComparisons(phone, 4);
  const sizes = await phone.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ name }) => name.includes(".js"))
      .map(({ encodedBodySize }) => encodedBodySize),
  );
  const bytes = sizes.reduce((sum, size) => sum + size);
  console.log(`The survey's JavaScript: ${Math.round(bytes / 1000)} kB`);
  expect(Math.min(...sizes)).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(200_000);
});

test("the exact survey, with a client to whom the kind of year matters", async ({ page }) => {
  await createFirm(page);
  await addClient(page, "Sample Yearly");
  await page.getByText("More options").click();
  await page.getByLabel("Survey", { exact: true }).selectOption("exact");
  await checkScreen(page, "client-more-options");
  const session = await openSession(page);
  await page.getByRole("button", { name: "Start in this meeting" }).click();
  await answerOpening(page, { replies: ["No, larger stakes", "No, it matters"] });
  await expect(page.getByRole("img", { name: /Crash.*Boom/ }).first()).toBeVisible();
  await checkScreen(page, "survey-kinds-of-year");
  await answerComparisons(page, 4);
  await page.goto(session);
  await page.getByText("to talk through").click();
  await expect(page.getByText(/needs more answers to reach the same result/)).toBeVisible();
});
