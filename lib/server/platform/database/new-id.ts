import { randomUUID } from "node:crypto";

/** A version 7 UUID, like those that Prisma gives rows, for a row that is named before it is stored. */
export function newId(): string {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
