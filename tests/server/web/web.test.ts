import { Agent, request } from "node:http";
import { json, text } from "node:stream/consumers";
import { findFreePort } from "@/lib/server/platform/database/embedded/ports";
import { openWebServer } from "@/lib/server/web/server";

const MEGABYTE = 2 ** 20;
const TAKEN_BY_NEXT = "HTTP/1.1 418 Taken\r\nContent-Length: 2\r\n\r\n{}";
const original = process.env;
let server, port, bodiesRead;

async function open(environment = {}, development = false) {
  port = await findFreePort();
  process.env = { PORT: String(port), ...environment };
  bodiesRead = [];
  server = await openWebServer({ development });
  server.serve(async (incoming, response) => {
    const body = await text(incoming).catch(() => null);
    if (body === null) return;
    // As Next does, on the first request that it sees.
    if (bodiesRead.length === 0)
      incoming.socket.server.on("upgrade", (_, socket) => socket.end(TAKEN_BY_NEXT));
    bodiesRead.push(body.length);
    response.end(JSON.stringify(incoming.headers));
  });
}

afterEach(async () => {
  await server.close();
  process.env = original;
});

function send({ method = "POST", path = "/", headers = {}, body = "", agent } = {}) {
  return new Promise((resolve, reject) => {
    const outgoing = request(
      { host: "127.0.0.1", port, method, path, headers, agent },
      async (reply) => {
        resolve({ status: reply.statusCode, headers: reply.headers, body: await json(reply) });
        if (!agent) outgoing.destroy();
      },
    );
    outgoing.on("error", reject).end(body);
  });
}

test("gives each response a strict policy with a nonce of its own, which the app can read", async () => {
  await open();
  const forged = { "content-security-policy": "script-src 'nonce-chosen'" };
  const [first, second] = [await send({ method: "GET", headers: forged }), await send()];
  const policy = first.headers["content-security-policy"];
  expect(policy).toMatch(/script-src 'nonce-[\w+/=]{24}' 'strict-dynamic';/);
  expect(first.body["content-security-policy"]).toBe(policy);
  expect(second.headers["content-security-policy"]).not.toBe(policy);
  expect(first.headers).toMatchObject({
    "referrer-policy": "same-origin",
    "x-frame-options": "DENY",
  });
  expect(first.headers["strict-transport-security"]).toBeUndefined();
});

test("refuses changes that another site asks for, and no others", async () => {
  await open();
  const statusWith = async (headers, method?) => (await send({ headers, method })).status;
  expect(await statusWith({ origin: `http://localhost:${port}` })).toBe(200);
  expect(
    await statusWith({ origin: `http://127.0.0.1:${port}`, "sec-fetch-site": "same-origin" }),
  ).toBe(200);
  expect(await statusWith({ authorization: "Bearer key" })).toBe(200);
  expect(await statusWith({ "sec-fetch-site": "cross-site" }, "GET")).toBe(200);

  expect(await statusWith({ origin: "https://other.example" })).toBe(403);
  expect(
    await statusWith({ origin: "https://other.example", "x-forwarded-host": "other.example" }),
  ).toBe(403);
  expect(await statusWith({ origin: `http://127.0.0.1:${port + 1}` }, "DELETE")).toBe(403);
  expect(await statusWith({ origin: "null" })).toBe(403);
  expect(await statusWith({ "sec-fetch-site": "same-site" })).toBe(403);
});

test("believes no forwarded address by default", async () => {
  await open();
  const { body } = await send({
    headers: { "x-forwarded-for": "192.0.2.1", "x-ballast-address": "192.0.2.2" },
  });
  expect(body).toMatchObject({ "x-ballast-address": "127.0.0.1", "x-forwarded-for": "127.0.0.1" });
});

test("behind a proxy, takes its last hop and the public address", async () => {
  await open({ BALLAST_TRUST_PROXY: "true", BALLAST_URL: "https://advice.example" });
  const { body, headers } = await send({
    headers: { "x-forwarded-for": "192.0.2.1, 192.0.2.9", origin: "https://advice.example" },
  });
  expect(body).toMatchObject({
    "x-ballast-address": "192.0.2.9",
    "x-forwarded-host": "advice.example",
  });
  expect(headers["strict-transport-security"]).toMatch(/^max-age=/);
  const downgraded = await send({
    headers: { host: "advice.example", origin: "http://advice.example" },
  });
  expect(downgraded.status).toBe(403);
});

test.each([
  ["of stated length", {}],
  ["in chunks", { "transfer-encoding": "chunked" }],
])("limits a body %s, and never passes on a part of it", async (_, headers) => {
  await open();
  const post = (path, size) => send({ path, headers, body: Buffer.alloc(size, "x") });
  expect((await post("/", MEGABYTE)).status).toBe(200);
  expect((await post("/api/v1/markets?name=a", 2 * MEGABYTE)).status).toBe(200);
  for (const [path, size] of [
    ["/", MEGABYTE + 1],
    ["/api/uploads/../health", 8 * MEGABYTE],
    ["/api/uploads/market", 60 * MEGABYTE + 1],
  ]) {
    expect(await post(path, size)).toMatchObject({
      status: 413,
      body: { error: { code: "too_large" } },
    });
  }
  expect(bodiesRead).toEqual([MEGABYTE, 2 * MEGABYTE]);
});

test("says plainly that a port is in use", async () => {
  await open();
  await expect(openWebServer({ development: false })).rejects.toThrow(
    `Port ${port} is already in use`,
  );
});

test.each([false, true])(
  "declines an offer to upgrade, and answers (development: %s)",
  async (development) => {
    await open({}, development);
    await send();
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const offer = (upgrade, more) =>
      send({ agent, headers: { connection: "Upgrade", upgrade }, ...more });
    const replies = [
      await offer("h2c", { method: "GET" }),
      await offer("h2c", { body: "x".repeat(200_000) }),
      await offer("websocket", { method: "GET" }),
      await offer("h2c", { method: "GET", path: "/_next/static/a.js" }),
      await offer("websocket", { method: "GET", path: "/_next/hmr" }),
    ];
    agent.destroy();
    expect(replies.map(({ status }) => status)).toEqual([
      200,
      200,
      200,
      200,
      development ? 418 : 200,
    ]);
    expect(replies[0].headers["x-frame-options"]).toBe("DENY");
    expect(bodiesRead[2]).toBe(200_000);
  },
);
