const hasParameter = (url: string, name: string, value: string): boolean =>
  URL.parse(url)?.searchParams.get(name) === value;

/**
 * Spells out for `pg` what a URL's TLS parameters mean to Ballast. Every mode that asks for TLS
 * verifies the server in full, as `pg` 8 does and `pg` 9 will not, unless the URL opts out with
 * `sslmode=no-verify` or `uselibpqcompat=true`. The text is edited, since `URL` would re-encode it.
 */
export function withExplicitTls(url: string): string {
  if (hasParameter(url, "sslrootcert", "system")) {
    // libpq's word for the usual authorities, which `pg` would take for a file's name.
    return url
      .replace(/(?<=[?&])sslmode=[^&]*&?/g, "")
      .replace(/(?<=[?&])sslrootcert=system/, "sslmode=verify-full");
  }
  if (hasParameter(url, "uselibpqcompat", "true")) return url;
  return url.replace(/(?<=[?&]sslmode=)(allow|prefer|require|verify-ca)(?=&|$)/g, "verify-full");
}
