import { isIPv4 } from "node:net";

/** nodemailer's own parameters, by which an address allows plain text. */
const WAIVERS = {
  requireTLS: /^(false|0)$/,
  ignoreTLS: /^(true|1)$/,
  opportunisticTLS: /^(true|1)$/,
};

function isLoopback(hostname: string): boolean {
  return (
    /^(localhost\.?|\[::1\])$/i.test(hostname) || (isIPv4(hostname) && /^127\./.test(hostname))
  );
}

/** Left alone, nodemailer sends a password in the clear to a server that offers no STARTTLS. */
export function tlsOptions(smtpUrl: string): { requireTLS?: true } {
  const { username, password, hostname, searchParams } = new URL(smtpUrl);
  const isWaived = Object.entries(WAIVERS).some(([name, value]) =>
    value.test(searchParams.get(name) ?? ""),
  );
  // A well-known service's host replaces the one in the address.
  const isLocal = isLoopback(hostname) && !searchParams.has("service");
  return (username || password) && !isLocal && !isWaived ? { requireTLS: true } : {};
}
