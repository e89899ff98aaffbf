import { expect } from "@playwright/test";

/** Makes a key on the settings page of the advisor who is signed in. */
export async function createApiKey(page) {
  await page.goto("/settings/api");
  await page.getByLabel("What it is for").fill("Our CRM");
  await page.getByRole("button", { name: "Create key" }).click();
  return page.getByLabel("Your new key").inputValue();
}

/** Returns a function that makes a request such as "POST /clients", which must succeed. */
export function apiCaller(request, key) {
  return async (route, data?) => {
    const [method, path] = route.split(" ");
    const headers = { Authorization: `Bearer ${key}` };
    const response = await request.fetch(`/api/v1${path}`, { method, headers, data });
    await expect(response).toBeOK();
    return response.json();
  };
}

export async function inviteByApi(api, name) {
  const { id: clientId } = await api("POST /clients", { name });
  const { id: marketId } = (await api("GET /markets")).data.at(-1);
  const terms = { clientId, marketId, amount: 250_000, currency: "USD", horizonMonths: 12 };
  const { id: sessionId } = await api("POST /sessions", terms);
  return { ...terms, sessionId, ...(await api(`POST /sessions/${sessionId}/links`)) };
}
