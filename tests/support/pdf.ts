import { extractText } from "unpdf";

/** What a reader would copy out of a PDF, on one line. */
export async function pdfText(bytes) {
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  return text.replace(/\s+/g, " ");
}
