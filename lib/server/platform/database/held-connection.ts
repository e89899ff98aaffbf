import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { log } from "@/lib/server/platform/log";

const RETRY_MS = 500;

export interface HeldConnection {
  /** The latest connection, whose queries fail while the database is away. */
  client(): pg.Client;
  /** Stops reconnecting and hands over the connection, which the caller ends. */
  release(): Promise<pg.Client>;
}

/** Keeps a session, and so its advisory locks, by calling `open` again whenever it is lost. */
export async function holdConnection(
  purpose: string,
  open: () => Promise<pg.Client>,
): Promise<HeldConnection> {
  let client: pg.Client;
  let released = false;
  let reconnecting = Promise.resolve();

  async function acquire(): Promise<void> {
    client = await open();
    client.once("end", () => {
      if (!released) reconnecting = reconnect();
    });
  }

  async function reconnect(): Promise<void> {
    log.warn("database.lost", { purpose });
    while (!released) {
      try {
        await acquire();
        return log.info("database.recovered", { purpose });
      } catch {
        await sleep(RETRY_MS);
      }
    }
  }

  await acquire();
  return {
    client: () => client,
    async release() {
      released = true;
      await reconnecting;
      return client;
    },
  };
}
