import { expect, test } from "@playwright/test";
import { createFirm } from "./support/advisor";
import { checkScreen } from "./support/screen";

test("the samples fill the book, which sorts by any column", async ({ page }) => {
  await createFirm(page);
  await checkScreen(page, "dashboard-empty");
  await page.getByRole("button", { name: "Load sample clients" }).click();
  await expect(page.getByRole("link", { name: "The book 6" })).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole("heading", { name: /2 of 5 goals .* more risk/ })).toBeVisible();

  const table = page.getByRole("table", { name: "Sessions" });
  const first = table.getByRole("row").nth(1);
  const header = (name) => table.getByRole("columnheader", { name });
  await expect(header("Mismatch")).toHaveAttribute("aria-sort", "descending");
  await expect(first).toContainText(/\d\d points(Riskier|Safer)/);
  await checkScreen(page, "dashboard");

  await header("Chance of success").getByRole("link").click();
  await expect(first).toContainText(/Ana Bold and Omar Wary.*Falls short/);
  await header("Amount").getByRole("link").click();
  await expect(first).toContainText("$600,000");
  await header("Amount").getByRole("link").click();
  await expect(first).toContainText("$60,000");

  await page.getByLabel("Search by name or email").fill("twopots");
  await page.getByRole("button", { name: "Search" }).click();
  await expect(table.getByRole("rowheader")).toHaveText([/House deposit/, /Main account/]);

  await page.getByRole("link", { name: "Clients", exact: true }).click();
  await expect(page.getByText("Sample", { exact: true })).toHaveCount(7);
  await checkScreen(page, "clients");
});
