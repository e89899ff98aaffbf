import { createTransport } from "nodemailer";
import { log } from "@/lib/server/platform/log";
import { settings } from "@/lib/server/platform/settings";
import { requireEmail } from "./queue-email";
import { tlsOptions } from "./smtp-tls";

export interface Envelope {
  to: string;
  replyTo?: { name: string; address: string };
}

export interface Message extends Envelope {
  subject: string;
  text: string;
  html: string;
  attachments: { cid: string; filename: string; contentType: string; content: Buffer }[];
}

// nodemailer would wait minutes for a silent server, and other jobs would wait with it.
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

const NO_TLS =
  "The mail server would not start TLS, so nothing was sent. Use smtps:// in SMTP_URL, or add ?requireTLS=false to send its password in the clear.";

/** It keeps only codes, since a server's reply quotes the address and a job's error is stored. */
export class SmtpError extends Error {
  override readonly name = "SmtpError";
  readonly code: string;
  /** The server refused this recipient or message for good. A wrong setting can still be mended. */
  readonly isFinal: boolean;

  constructor(cause: unknown) {
    const { code, command, responseCode }: Record<string, unknown> = Object(cause);
    const codes = [code ?? "unknown", responseCode].filter(Boolean).join(" ");
    super(`The mail server did not take the email (${codes}).`);
    this.code = codes;
    this.isFinal = Number(responseCode) >= 500 && (command === "RCPT TO" || command === "DATA");
  }
}

/** Every attempt at one email has the same Message-ID, by which mail systems drop a repeat. */
export async function handOver(emailId: string, message: Message): Promise<void> {
  requireEmail();
  const { smtpUrl = "", mailFrom, publicUrl } = settings();
  await createTransport({ url: smtpUrl, ...TIMEOUTS, ...tlsOptions(smtpUrl) })
    .sendMail({
      ...message,
      from: mailFrom,
      // As an object, so that it is never parsed as a list of addresses.
      to: { name: "", address: message.to },
      messageId: `<${emailId}@${new URL(publicUrl).hostname}>`,
      headers: { "Auto-Submitted": "auto-generated" },
    })
    .catch((cause: unknown) => {
      const error = new SmtpError(cause);
      if (error.code.startsWith("ETLS")) log.warn("email.no_tls", { advice: NO_TLS });
      throw error;
    });
}
