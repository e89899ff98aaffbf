import { expect, test } from "@playwright/test";
import { addClient, approve, createFirm, getLink, openSession } from "./support/advisor";
import { answerByApi, answerComparisons, describeThemselves, openOnPhone } from "./support/client";
import { checkScreen } from "./support/screen";

test("a client gets a second goal with no survey, and a short yearly review", async ({
  page,
  browser,
  request,
}) => {
  await createFirm(page);
  await addClient(page, "Sample Saver");
  const client = page.url();
  await openSession(page);
  await answerByApi(request, await getLink(page), { aversion: 4 });
  await page.reload();
  await approve(page);

  await page.goto(client);
  await page.getByRole("link", { name: "Add a goal" }).click();
  await page.getByLabel("Name").fill("House deposit");
  await page.getByLabel("Amount").fill("60,000");
  await page.getByLabel("The money is for").selectOption("purchase");
  await page.getByLabel("It is needed").selectOption("3_to_5_years");
  await page.getByLabel("Largest bearable loss").selectOption({ label: "$3,000 (5%)" });
  await checkScreen(page, "goal-new");
  await page.getByRole("button", { name: "Add goal" }).click();
  await approve(page);
  await checkScreen(page, "goal-borrowed");
  await page.getByRole("link", { name: "See what they said" }).click();
  await expect(page.getByText("No new questions were asked")).toBeVisible();

  await page.goto(client);
  await expect(page.getByRole("heading", { name: "Total: $310,000" })).toBeVisible();
  await expect(page.getByText("Mix approved")).toHaveCount(2);
  await page.getByRole("link", { name: "Main account" }).first().click();
  await page.getByLabel("Amount today").fill("280,000");
  await checkScreen(page, "goal");
  await page.getByRole("button", { name: "Start the yearly review" }).click();

  const phone = await openOnPhone(browser, await getLink(page));
  await expect(phone.getByText("about two minutes")).toBeVisible();
  await expect(phone.getByLabel("Your age")).toHaveValue("45");
  await checkScreen(phone, "review-circumstances");
  await phone.getByLabel("largest loss").selectOption("0.1");
  await phone.getByRole("button", { name: "Continue" }).click();
  await describeThemselves(phone);
  await expect(phone.getByText("Choice 1 of 4", { exact: true })).toBeVisible();
  await answerComparisons(phone, 4, 280_000);

  await page.reload();
  await page.getByRole("link", { name: "See why" }).click();
  await expect(page.getByRole("heading", { name: /The mix is safer than on/ })).toBeVisible();
  await expect(page.getByText("The largest cause is the money.")).toBeVisible();
  await expect(page.getByText("Sample Saver chose much as before")).toBeVisible();
  await checkScreen(page, "review-changes");

  await page.goto(client);
  await expect(page.getByText("The yearly review awaits your sign-off.")).toBeVisible();
  await expect(page.getByRole("link", { name: "Bring it up to date" })).toBeVisible();
  await checkScreen(page, "client-goals");
});
