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

/** Of each element with this name, by attribute name. Namespace prefixes are ignored throughout. */
export function attributesOf(xml: string, name: string): Partial<Record<string, string>>[] {
  const tags = xml.matchAll(
    new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"]|"[^<"]*")*)>`, "g"),
  );
  return Array.from(tags, ([, attributes]) =>
    Object.fromEntries(
      Array.from(
        attributes.matchAll(/\s(?:\w+:)?(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g),
        ([, key, double, single]) => [key, unescapeXml(double ?? single)],
      ),
    ),
  );
}

/** What stands inside each element with this name. Such elements must not nest. */
export function contentsOf(xml: string, name: string): string[] {
  const closing = new RegExp(`</(?:\\w+:)?${name}\\s*>`);
  return xml
    .split(new RegExp(`<(?:\\w+:)?${name}(?:\\s[^<>]*|/)?>`))
    .slice(1)
    .map((rest) => rest.slice(0, Math.max(0, rest.search(closing))));
}

/** The text of a string's runs, without the phonetic guide that Japanese workbooks add. */
export function textOf(xml: string): string {
  const [runs] = xml.split(/<(?:\w+:)?rPh\b/, 1);
  return contentsOf(runs, "t")
    .map((text) => /^<!\[CDATA\[([^]*)\]\]>$/.exec(text)?.[1] ?? unescapeXml(text))
    .join("");
}
