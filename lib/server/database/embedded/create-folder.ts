import fs from "node:fs";

/** Makes a folder whole or not at all. Of several processes that try at once, the first wins. */
export async function createFolderOnce(
  folder: string,
  fill: (draft: string) => void | Promise<void>,
): Promise<void> {
  if (fs.existsSync(folder)) return;
  const draft = fs.mkdtempSync(`${folder}.draft-`);
  try {
    await fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(folder)) throw error;
  }
}
