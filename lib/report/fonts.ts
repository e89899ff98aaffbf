import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";

export const FONT = "DejaVu Sans Condensed";
export const SERIF = "DejaVu Serif Condensed";

/** Coarse, but small for a font with Chinese, Japanese and Korean. It loads only for text that needs it. */
const FALLBACK = "Unifont";
/**
 * These need no shaping, which Unifont lacks. It ends at U+FFFF. Below U+1100 the scripts claim only
 * marks that Latin text uses too, such as the dot in every report's footer.
 */
const IN_FALLBACK =
  /(?=[\u1100-\uFFFF])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\u3000\uFF01-\uFF5E]/u;

/** Scripts that need shaping, each in a font of its own. */
const SHAPED = [
  { family: "Noto Sans Devanagari", subset: "devanagari", letters: /[\u0900-\u097F]/u },
  // But for the baht, which the main font has.
  { family: "Noto Sans Thai", subset: "thai", letters: /[\u0E01-\u0E3A\u0E40-\u0E5B]/u },
];
const WEIGHTS = [400, 700];

/** The Thai vowel ำ is two signs, the first under any tone mark. The PDF library does not split it. */
const SARA_AM = /([\u0E48-\u0E4B]?)\u0E33/g;

/** Japanese amounts are written with the wide ￥. The main font has the same signs at their usual width. */
const WIDE_SIGN = /[\uFFE0-\uFFE6]/g;

/** Stands for a character that every font lacks, which would otherwise print as some other one. */
const UNPRINTABLE = "\uFFFD";
const LONGEST_UNBROKEN = 24;

const fontFile = (path: string): string => createRequire(import.meta.url).resolve(path);

Font.register({
  family: FONT,
  fonts: [
    { src: fontFile("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf") },
    { src: fontFile("dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"), fontWeight: 700 },
  ],
});
Font.register({ family: SERIF, src: fontFile("dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf") });
Font.register({
  family: FALLBACK,
  src: fontFile("@fontsource/unifont/files/unifont-latin-400-normal.woff"),
});
for (const { family, subset } of SHAPED) {
  const fonts = WEIGHTS.map((fontWeight) => ({
    src: fontFile(
      `@fontsource/noto-sans-${subset}/files/noto-sans-${subset}-${subset}-${fontWeight}-normal.woff`,
    ),
    fontWeight,
  }));
  Font.register({ family, fonts });
}

// English hyphenation would split people's names. Only a word too long for a column is broken.
// Never between a letter and its marks.
const PIECE = new RegExp(`.{1,${LONGEST_UNBROKEN}}\\p{M}*`, "gsu");
Font.registerHyphenationCallback((word) => word.match(PIECE) ?? [word]);

const FACES = WEIGHTS.map((fontWeight) => ({ fontFamily: FONT, fontWeight }));

export async function loadFonts(): Promise<void> {
  await Promise.all(FACES.map((face) => Font.load(face)));
}

function hasGlyph(character: string): boolean {
  if (IN_FALLBACK.test(character)) return true;
  if (SHAPED.some(({ letters }) => letters.test(character))) return true;
  const code = character.codePointAt(0) ?? 0;
  return FACES.every((face) => Font.getFont(face).data?.hasGlyphForCodePoint(code));
}

/** Needs `loadFonts` first. */
export function printable(text: string): string {
  return text
    .normalize("NFC")
    .replace(WIDE_SIGN, (sign) => sign.normalize("NFKC"))
    .replace(SARA_AM, "\u0E4D$1\u0E32")
    .replace(/\r/g, "")
    .replace(/\t/g, " ")
    .replace(/[^\n -~]/gu, (character) => (hasGlyph(character) ? character : UNPRINTABLE));
}

/** Needs `loadFonts` first. */
export const isPrintable = (text: string): boolean => !printable(text).includes(UNPRINTABLE);

export function fontsFor(text: string, isSerif = false): string[] {
  // The serif has fewer characters, and takes the rest from the sans.
  const shaped = SHAPED.filter(({ letters }) => letters.test(text)).map(({ family }) => family);
  return [
    ...(isSerif ? [SERIF] : []),
    FONT,
    ...shaped,
    ...(IN_FALLBACK.test(text) ? [FALLBACK] : []),
  ];
}
