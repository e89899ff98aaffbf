import { isIPv6 } from "node:net";

/**
 * Who is calling, as a key for throttles. Ballast's own server overwrites this header, so a caller
 * cannot choose it. An IPv6 caller has a whole /64 to choose from, which therefore counts as one.
 */
export function callerNetwork(headers: Headers): string {
  const address = headers.get("x-ballast-address") ?? "unknown";
  if (!isIPv6(address)) return address;
  const [head, tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(":");
}
