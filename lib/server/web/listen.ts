import { once } from "node:events";
import type { Server } from "node:http";
import { BallastError } from "@/lib/errors";
import { settings } from "@/lib/server/platform/settings";

export async function listen(server: Server): Promise<void> {
  const { host, port } = settings();
  await once(server.listen(port, host), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const advice: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use. Stop what is using it, or set PORT to another.`,
      EACCES: `This account may not listen on port ${port}. Set PORT to 1024 or more.`,
    };
    const message = advice[code ?? ""] ?? `BALLAST_HOST: cannot listen on ${host} (${code})`;
    throw new BallastError("unavailable", message);
  });
}
