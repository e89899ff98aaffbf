import { pageOf, type Paging } from "@/lib/inputs/lists";
import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Client, Prisma } from "@/lib/server/platform/database/generated/client";

export function matching(search: string | undefined): Prisma.ClientWhereInput {
  if (!search) return {};
  // Prisma passes LIKE's wildcards through, and a search should be plain text.
  const text = { contains: search.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" } as const;
  return { OR: [{ name: text }, { email: text }] };
}

export async function listClients(
  { firmId }: Actor,
  { q, ...paging }: Paging & { q?: string },
): Promise<{ clients: (Client & { advisor: { name: string } })[]; total: number }> {
  const where = { firmId, ...matching(q) };
  const [clients, total] = await Promise.all([
    db().client.findMany({
      where,
      include: { advisor: { select: { name: true } } },
      orderBy: [{ name: "asc" }, { id: "asc" }],
      ...pageOf(paging),
    }),
    db().client.count({ where }),
  ]);
  return { clients, total };
}
