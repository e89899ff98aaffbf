import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

/** Call at the top of a test file, to run a real SMTP server on loopback and point Ballast at it. */
export function setUpMailServer() {
  // While `refusal` holds an SMTP code, the server turns every recipient away with it.
  const mail = { received: [], refusal: 0 };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, done) =>
      done(mail.refusal ? Object.assign(new Error("No"), { responseCode: mail.refusal }) : null),
    onData: async (stream, { envelope }, done) => {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mail.received.push({ ...(await PostalMime.parse(await buffer(stream))), recipients });
      done();
    },
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    process.env.SMTP_URL = `smtp://127.0.0.1:${server.server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return mail;
}
