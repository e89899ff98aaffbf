import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import { newFirmLink } from "./cli";

export const PASSWORD = "a long test password";

/** Each test has a firm of its own, so tests share nothing but the server. */
export async function createFirm(page, firmName = "Harbour Advice") {
  const email = `${randomUUID().slice(0, 8)}@example.com`;
  await page.goto(/http\S+/.exec(await newFirmLink())[0]);
  await page.getByLabel("Firm name").fill(firmName);
  await page.getByLabel("Your name").fill("Ada Advisor");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create firm" }).click();
  await expect(page.getByRole("heading", { name: "Dashboard" })).toBeVisible();
  return { email };
}

/** Stocks, Treasuries and cash are few enough to follow by hand. It becomes the firm's usual market. */
export async function addTwoAssetMarket(page) {
  await page.goto("/markets/new");
  await page.getByRole("button", { name: "US stocks and Treasuries since 1926" }).click();
  await expect(page.getByRole("heading", { name: "since 1926" })).toBeVisible();
}

export async function addClient(page, name) {
  await page.goto("/clients/new");
  await page.getByLabel("Name").fill(name);
  await page.getByRole("button", { name: "Add client" }).click();
  await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
}

/** From a client's page. Returns the address of the session's page. */
export async function openSession(page, amount = "250,000") {
  await page.getByLabel("Amount").fill(amount);
  await page.getByRole("button", { name: "Open session" }).click();
  await page.waitForURL(/\/sessions\//);
  return page.url();
}

/** From a session's page. `within` picks one partner's card. */
export async function getLink(within) {
  await within.getByRole("button", { name: "Get a link to send" }).click();
  return within.getByLabel("Private link").inputValue();
}

/** From a session's page. A mix that is bolder than the client's comfort asks for a reason. */
export async function approve(page, name = "Approve") {
  const button = page.getByRole("button", { name, exact: true });
  await expect(button).toBeVisible();
  const reason = page.getByLabel("Your reason");
  if (await reason.isVisible()) await reason.fill("We talked it through.");
  await button.click();
  await expect(page.getByRole("link", { name: "Download the report" })).toBeVisible();
}
