import { Draft, LONGEST_PROBLEM, type Piece } from "./json-piece";

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

async function* decode(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of bytes) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(detectEncoding(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : head.toString();
}

/** The lines that each chunk completes. Unlike `readline`, never holds more than a problem may take. */
async function* lines(chunks: AsyncIterable<string>): AsyncGenerator<Piece[]> {
  let line = 1;
  let text: string | undefined = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    const parts = (afterReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n|\r|\n/);
    if (chunk) afterReturn = chunk.endsWith("\r");
    const complete: Piece[] = [];
    for (const [index, part] of parts.entries()) {
      if (index > 0) {
        complete.push({ line: line++, text });
        text = "";
      }
      if (text === undefined) continue;
      text = text.length + part.length > LONGEST_PROBLEM ? undefined : text + part;
    }
    yield complete;
  }
  yield [{ line, text }];
}

/** Only a problem has a task, so such a line is never the inside of another. */
const STARTS_PROBLEM = /^\s*\{.*"task"\s*:/;

function interrupts(text: string, draft: Draft): boolean {
  return (text.startsWith("{") && !draft.awaitsValue) || STARTS_PROBLEM.test(text);
}

/**
 * Cuts a stream into problems, each as soon as it is complete. A problem is one line, or several
 * until its brackets close. One that never closes ends where the next begins.
 */
export async function* splitProblems(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Piece> {
  let draft: Draft | undefined;
  for await (const batch of lines(decode(bytes))) {
    for (const { line, text } of batch) {
      const trimmed = text?.trim();
      if (trimmed === "") continue;
      if (draft && text && interrupts(text, draft)) {
        yield draft.toPiece();
        draft = undefined;
      }
      draft ??= new Draft(line);
      draft.add(line, trimmed);
      if (draft.isOpen) continue;
      yield draft.toPiece();
      draft = undefined;
    }
  }
  if (draft) yield draft.toPiece();
}
