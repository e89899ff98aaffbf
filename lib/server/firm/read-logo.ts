import sharp from "sharp";
import { BallastError } from "@/lib/errors";
import { LOGO_LIMITS } from "@/lib/inputs/firm";
import type { LogoFile, LogoSize } from "@/lib/presentation/branding";

const SIGNATURES = { "image/png": "89504e470d0a1a0a", "image/jpeg": "ffd8ff" };
/** Over 400 dots an inch on the letterhead. */
const PRINTED = { width: 1020, height: 252 };

function refuse(message: string): never {
  throw new BallastError("unreadable_file", message);
}

const damaged = (): never => refuse("That picture is damaged or cut short. Export it again.");

function checkSize({ width, height }: LogoSize): void {
  const { leastPixels, mostPixels } = LOGO_LIMITS;
  if ([width, height].every((side) => side >= leastPixels && side <= mostPixels)) return;
  refuse(
    `That picture is ${width} by ${height} pixels. Each side of a logo must be from ${leastPixels} to ${mostPixels}.`,
  );
}

/** As an upright, plain PNG. The PDF library skips many valid pictures without a word. */
export async function printableLogo({ bytes }: Pick<LogoFile, "bytes">): Promise<LogoFile> {
  const { data, info } = await sharp(bytes, { autoOrient: true, failOn: "error" })
    .resize({ ...PRINTED, fit: "inside", withoutEnlargement: true })
    .png()
    .toBuffer({ resolveWithObject: true });
  return { bytes: data, width: info.width, height: info.height, mediaType: "image/png" };
}

/** Goes by the bytes alone, whatever the file is called. SVG is refused, since it can hold scripts. */
export async function readLogo(bytes: Uint8Array): Promise<LogoFile> {
  if (bytes.length > LOGO_LIMITS.kilobytes * 1024) {
    throw new BallastError(
      "too_large",
      `That file has ${Math.ceil(bytes.length / 1024)} KB, and a logo may have ${LOGO_LIMITS.kilobytes}. Export it at a smaller size.`,
    );
  }
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  const [mediaType] =
    Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ??
    refuse("A logo must be a PNG or a JPEG, and that file is neither.");
  const { autoOrient: size } = await sharp(bytes).metadata().catch(damaged);
  checkSize(size);
  // What is accepted here has been drawn once, just as a report will draw it.
  await printableLogo({ bytes }).catch(damaged);
  return { ...size, mediaType, bytes };
}
