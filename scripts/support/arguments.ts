export function wholeNumber(name: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`--${name} takes a whole number from 1 to ${most}, not "${text}".`);
}

/** Ends the script with the fault and its usage, and no stack trace, where `read` fails. */
export async function readOrExit<Result>(
  usage: string,
  read: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: ${usage}`);
    process.exit(2);
  }
}
