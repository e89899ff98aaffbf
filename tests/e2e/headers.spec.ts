import { expect, test } from "@playwright/test";

for (const address of ["/sign-in", "/no-such-page"]) {
  test(`${address} runs under the content security policy`, async ({ page }) => {
    const violations = [];
    page.on("console", (message) => {
      if (/content security policy/i.test(message.text())) violations.push(message.text());
    });
    const response = await page.goto(address);
    expect(response.headers()["content-security-policy"]).toContain("'strict-dynamic'");
    await expect.poll(() => page.evaluate(() => "next" in window)).toBe(true);
    expect(violations).toEqual([]);
  });
}

test("markup that reaches a page cannot run a script", async ({ page }) => {
  await page.goto("/sign-in");
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener("securitypolicyviolation", (event) =>
          resolve(event.violatedDirective),
        );
        document.body.insertAdjacentHTML(
          "beforeend",
          '<img src="data:," onerror="window.ran = true">',
        );
      }),
  );
  expect(blocked).toBe("script-src-attr");
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
});
