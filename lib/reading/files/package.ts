// The Open Packaging Conventions (ECMA-376, part 2), by which a workbook's parts find each other.
import { posix } from "node:path";
import { unescape } from "node:querystring";
import { checkSize, MOST_UNPACKED_BYTES } from "@/lib/market/limits";
import { total } from "@/lib/risk/vector";
import { attributesOf, plainXml } from "./xml";
import { listZip } from "./zip";

export interface Link {
  id?: string;
  /** The last word of the relationship's type, such as "worksheet". */
  type: string;
  path: string;
}

export interface Package {
  has: (path: string) => boolean;
  /** With `most`, only what that many packed bytes give. */
  xml: (path: string, most?: number) => Buffer | undefined;
  /** The package's own links are those of "/". */
  linksOf: (path: string) => Link[];
}

/** Names of parts match in any letter case, and with or without escapes such as %20. */
const keyOf = (path: string): string =>
  posix.resolve("/", unescape(path).replaceAll("\\", "/")).toLowerCase();

export function openPackage(name: string, bytes: Uint8Array): Package {
  const entries = listZip(bytes);
  const parts = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
  if (parts.size < entries.length) throw new RangeError("Two parts have one name.");
  const check = (size: number): void => checkSize(`${name}, unpacked,`, size, MOST_UNPACKED_BYTES);
  // Pictures are never unpacked, so they do not count.
  check(total(entries.map((entry) => (/\.(xml|rels)$/i.test(entry.name) ? entry.size : 0))));
  let unpacked = 0;
  const xml: Package["xml"] = (path, most) => {
    const part = parts.get(keyOf(path));
    check((unpacked += part?.size ?? 0));
    return part && plainXml(part.unpack(most));
  };
  return {
    has: (path) => parts.has(keyOf(path)),
    xml,
    linksOf(path) {
      const { dir, base } = posix.parse(path);
      const links = xml(posix.join(dir, "_rels", `${base}.rels`))?.toString() ?? "";
      return attributesOf(links, "Relationship").map(({ Id, Type = "", Target = "" }) => ({
        id: Id,
        type: posix.basename(Type),
        path: posix.resolve(dir, Target.replaceAll("\\", "/")),
      }));
    },
  };
}
