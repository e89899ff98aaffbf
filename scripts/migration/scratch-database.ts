import { randomBytes } from "node:crypto";
import { withConnection } from "@/lib/server/database/connection";

/** Makes an empty database on a throwaway server, and returns its address. */
export async function createScratchDatabase(serverUrl: string): Promise<string> {
  const name = `scratch_${randomBytes(8).toString("hex")}`;
  await withConnection(serverUrl, (client) => client.query(`CREATE DATABASE ${name}`));
  return new URL(`/${name}`, serverUrl).href;
}
