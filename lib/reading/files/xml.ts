const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Undoes XML's escapes, and those of Office Open XML, such as _x000D_. */
export function unescapeXml(text: string): string {
  return text.replace(
    /&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]+|\d+);|_x([\dA-Fa-f]{4})_/g,
    (_, name?: string, point?: string, unit?: string) =>
      name
        ? ENTITIES[name]
        : String.fromCodePoint(Math.min(0x10ffff, Number(point ? `0${point}` : `0x${unit}`))),
  );
}

const escapeXml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** A part may be in UTF-16, which shows in its mark or in the zero half of its first "<". */
function inUtf8(xml: Buffer): Buffer {
  const isLittle = xml[0] === 0xff || xml[1] === 0;
  if (!isLittle && xml[0] !== 0xfe && xml[0] !== 0) return xml;
  return Buffer.from(new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(xml));
}

const UNUSUAL = /<!\[CDATA\[([^]*?)(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\w[^<>]*>/g;
const SAMPLE_BYTES = 64 * 1024;

/**
 * In UTF-8, with no comments, CDATA or spaces around an attribute's "=". Spreadsheets write it so,
 * which lets the readers go by the bytes. Any other form is first made so.
 */
export function plainXml(bytes: Buffer): Buffer {
  const xml = inUtf8(bytes);
  const isSpaced = /\w(\s+=\s*|=\s+)["']/.test(xml.toString("latin1", 0, SAMPLE_BYTES));
  // Searched for by the "!", which is rare where "<" is everywhere.
  if (!isSpaced && !xml.includes("!--") && !xml.includes("![CD")) return xml;
  const plain = xml.toString().replace(UNUSUAL, (found, data?: string) => {
    if (data !== undefined) return escapeXml(data);
    return found.startsWith("<!") ? "" : found.replace(/(?<=\w)\s*=\s*(?=["'])/g, "=");
  });
  return Buffer.from(plain);
}

type Attributes = Partial<Record<string, string>>;

const ATTRIBUTE = /\s(?:[\w.-]+:)?(\w+)=(?:"([^"]*)"|'([^']*)')/g;

/** Each element with this name. They must not nest. Namespace prefixes are ignored throughout. */
export function elementsOf(xml: string, name: string): { attributes: Attributes; inner: string }[] {
  const opening = new RegExp(`<(?:[\\w.-]+:)?${name}(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`);
  const closing = new RegExp(`</(?:[\\w.-]+:)?${name}\\s*>`);
  const pieces = xml.split(opening);
  return Array.from({ length: (pieces.length - 1) / 2 }, (_, i) => {
    const [tag, rest] = [pieces[2 * i + 1], pieces[2 * i + 2]];
    const attributes: Attributes = {};
    for (const [, key, double, single] of tag === "" ? [] : tag.matchAll(ATTRIBUTE))
      attributes[key] = unescapeXml(double ?? single);
    return { attributes, inner: rest.slice(0, Math.max(0, rest.search(closing))) };
  });
}

export function attributesOf(xml: string, name: string): Attributes[] {
  return elementsOf(xml, name).map(({ attributes }) => attributes);
}

export function contentsOf(xml: string, name: string): string[] {
  return elementsOf(xml, name).map(({ inner }) => inner);
}

/** The text of a string's runs, without the phonetic guide that Japanese workbooks add. */
export function textOf(xml: string): string {
  const [runs] = xml.split(/<(?:\w+:)?rPh\b/, 1);
  return contentsOf(runs, "t").map(unescapeXml).join("");
}
