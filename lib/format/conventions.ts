/** How a firm writes dates and numbers. */
export interface Conventions {
  /** Null until the firm chooses: dates are then British, and numbers American. */
  locale: string | null;
  timeZone: string;
}

export const USUAL_CONVENTIONS: Conventions = { locale: null, timeZone: "UTC" };

export function numberLocale({ locale }: Conventions): string {
  return locale ?? "en-US";
}

/** An `Intl` formatter is slow to make, so each is kept under what it was made from. */
export function kept<Key extends string[], Format>(
  make: (...key: Key) => Format,
): (...key: Key) => Format {
  const formats = new Map<string, Format>();
  return (...key) => {
    const format = formats.get(key.join()) ?? make(...key);
    formats.set(key.join(), format);
    return format;
  };
}

/** Versions of `Intl` differ in these marks, and a browser must write what the server wrote. */
export function withPlainMarks(text: string): string {
  return text.replaceAll("\u202f", "\u00a0").replaceAll("’", "'");
}
