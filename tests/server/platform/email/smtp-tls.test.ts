import { once } from "node:events";
import { createTransport } from "nodemailer";
import { SMTPServer } from "smtp-server";
import { tlsOptions } from "@/lib/server/platform/email/smtp-tls";

/** Signs in to a server on loopback, with the options that Ballast would use for `host`. */
async function passwordsSeen({ host, parameters = "", offersTls = false }) {
  const seen = [];
  const server = new SMTPServer({
    logger: false,
    disabledCommands: offersTls ? [] : ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username }, { secure }, done) => {
      seen.push(secure ? "encrypted" : "in the clear");
      done(null, { user: username });
    },
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const at = (name) => `smtp://ada:hunter2@${name}:${server.server.address().port}${parameters}`;
  await createTransport({ url: at("127.0.0.1"), ...tlsOptions(at(host)) })
    .verify()
    .catch(({ code }) => seen.push(code));
  await new Promise((resolve) => server.close(resolve));
  return seen;
}

test.each([
  [{ host: "mail.example.com" }, "ETLS"],
  [{ host: "127.0.0.1.example.com" }, "ETLS"],
  [{ host: "192.0.2.1", parameters: "?ignoreTLS=false" }, "ETLS"],
  [{ host: "localhost", parameters: "?requireTLS=true" }, "ETLS"],
  [
    { host: "mail.example.com", parameters: "?tls.rejectUnauthorized=false", offersTls: true },
    "encrypted",
  ],
  [{ host: "mail.example.com", parameters: "?requireTLS=false" }, "in the clear"],
  [{ host: "mail.example.com", parameters: "?ignoreTLS=true" }, "in the clear"],
  [{ host: "LocalHost" }, "in the clear"],
  [{ host: "127.0.0.1" }, "in the clear"],
  [{ host: "[::1]" }, "in the clear"],
])("a password for %j: %s", async (server, outcome) => {
  expect(await passwordsSeen(server)).toEqual([outcome]);
});

test("a relay that takes no password needs no TLS", () => {
  expect(tlsOptions("smtp://relay.example.com:25")).toEqual({});
});
