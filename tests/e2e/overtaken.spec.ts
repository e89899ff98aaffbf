import { expect, test } from "@playwright/test";
import { addClient, approve, createFirm, getLink, openSession } from "./support/advisor";
import { answerByApi, openOnPhone } from "./support/client";
import { checkScreen } from "./support/screen";

test("a client's link says when newer answers or a later session overtake it", async ({
  page,
  browser,
  request,
}) => {
  await createFirm(page);
  await addClient(page, "Sample Twice");
  const first = await openSession(page);
  const link = await getLink(page);
  await answerByApi(request, link, { aversion: 4 });
  await page.reload();
  await approve(page);

  await page.goto(`${first}/answers`);
  await page.getByLabel("Outcome 1").fill("-10,000");
  await page.getByLabel("Outcome 2").fill("40,000");
  await page.getByLabel("The sure gain").fill("11,000");
  await page.getByRole("button", { name: "Add this answer" }).click();
  await expect(page.getByText("Added. It stands last")).toBeVisible();
  const phone = await openOnPhone(browser, link);
  await expect(phone.getByText("Your newer answers are saved")).toBeVisible();
  await expect(phone.getByRole("button", { name: "I have read" })).toBeHidden();
  await page.goto(first);
  await expect(page.getByText("The approved mix stands")).toBeVisible();
  await approve(page);

  await page.getByRole("link", { name: "Main account" }).click();
  await page.getByRole("link", { name: "Take the full survey again" }).click();
  await expect(page.getByRole("heading", { name: "Open a session" })).toBeVisible();
  await openSession(page, "300,000");
  await answerByApi(request, await getLink(page), { aversion: 8 });
  await page.reload();
  await approve(page);
  await phone.reload();
  await expect(phone.getByText("This is no longer your advisor's recommendation.")).toBeVisible();
  await checkScreen(phone, "survey-overtaken");
  await page.goto(first);
  await expect(page.getByRole("heading", { name: /Superseded/ })).toBeVisible();
  await checkScreen(page, "session-superseded");
});
