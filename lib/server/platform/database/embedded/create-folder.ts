import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const MOST_RENAMES = 25;
const RETRY_MS = 200;

/** Windows refuses to rename a folder while a virus scanner is reading the new files in it. */
async function renameWhenFree(draft: string, folder: string): Promise<void> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return fs.renameSync(draft, folder);
    } catch (error) {
      const isHeld = /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "");
      if (!isHeld || attempt === MOST_RENAMES || fs.existsSync(folder)) throw error;
      await sleep(RETRY_MS);
    }
  }
}

/** Makes a folder whole or not at all. Of several processes that try at once, the first wins. */
export async function createFolderOnce(
  folder: string,
  fill: (draft: string) => void | Promise<void>,
): Promise<void> {
  if (fs.existsSync(folder)) return;
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    await fill(draft);
    await renameWhenFree(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
}
