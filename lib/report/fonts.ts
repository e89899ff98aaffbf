import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";

export const FONT = "DejaVu Sans Condensed";

/** Stands for a character that the font lacks, which would otherwise print as some other one. */
const UNPRINTABLE = "\uFFFD";
const LONGEST_UNBROKEN = 24;

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

Font.register({
  family: FONT,
  fonts: [
    { src: fontFile("DejaVuSansCondensed") },
    { src: fontFile("DejaVuSansCondensed-Bold"), fontWeight: 700 },
  ],
});

// English hyphenation would split people's names. Only a word too long for a column is broken.
const PIECE = new RegExp(`.{1,${LONGEST_UNBROKEN}}`, "gsu");
Font.registerHyphenationCallback((word) => word.match(PIECE) ?? [word]);

const FACES = [400, 700].map((fontWeight) => ({ fontFamily: FONT, fontWeight }));

export async function loadFonts(): Promise<void> {
  await Promise.all(FACES.map((face) => Font.load(face)));
}

function hasGlyph(character: string): boolean {
  const code = character.codePointAt(0) ?? 0;
  return FACES.every((face) => Font.getFont(face).data?.hasGlyphForCodePoint(code));
}

/** Needs `loadFonts` first. */
export function printable(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r/g, "")
    .replace(/\t/g, " ")
    .replace(/[^\n -~]/gu, (character) => (hasGlyph(character) ? character : UNPRINTABLE));
}
