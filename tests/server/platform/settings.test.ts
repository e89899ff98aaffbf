import { settings } from "@/lib/server/platform/settings";

const original = process.env;
afterEach(() => (process.env = original));

function read(environment) {
  process.env = environment;
  return settings();
}

test("defaults to loopback, and takes an empty variable as unset", () => {
  expect(read({ PORT: "4100", BALLAST_URL: "", SMTP_URL: "" })).toMatchObject({
    host: "127.0.0.1",
    publicUrl: "http://localhost:4100",
    smtpUrl: undefined,
    trustProxy: false,
  });
});

test("builds links and the sender on the public address", () => {
  const { publicUrl, mailFrom } = read({ BALLAST_URL: "https://Advice.example.com/" });
  expect([publicUrl, mailFrom]).toEqual([
    "https://advice.example.com",
    "Ballast <ballast@advice.example.com>",
  ]);
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["DATABASE_URL", "mysql://user:hunter2@db/ballast"],
  ["BALLAST_SECRET", "hunter2"],
  ["BALLAST_URL", "advice.example.com"],
  ["BALLAST_URL", "https://example.com/ballast"],
  ["BALLAST_HOST", "two words"],
  ["SMTP_URL", "mail.example.com:25"],
  ["MAIL_FROM", "nobody"],
  ["BALLAST_TRUST_PROXY", "perhaps"],
  ["BALLAST_SOLVER_THREADS", "0"],
  ["BALLAST_SOLVER_TIMEOUT_MS", "1.5"],
])("names a wrong %s (%s) without repeating it", (name, value) => {
  expect(() => read({ [name]: value })).toThrow(new RegExp(`^${name}: must (?!.*hunter2)`));
});

test("asks for the database and the secret only when they are used", () => {
  const unresolved = read({});
  expect(() => unresolved.databaseUrl).toThrow("DATABASE_URL: must be set");
  expect(() => unresolved.secret).toThrow("BALLAST_SECRET: must be set");
});
