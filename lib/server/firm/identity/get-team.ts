import type { Delivery } from "@/lib/presentation/delivery";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Advisor } from "@/lib/server/platform/database/generated/client";
import { stillOpen } from "./invitations";

export type Member = Pick<Advisor, "id" | "name" | "email" | "role" | "twoFactorEnabled"> & {
  clients: number;
};

export interface Invited {
  id: string;
  email: string | null;
  expiresAt: Date;
  /** Absent where Ballast sends no email. */
  delivery?: Delivery;
}

export interface Team {
  members: Member[];
  /** Empty for anyone but the owner. */
  invited: Invited[];
}

async function listMembers(firmId: string): Promise<Member[]> {
  const advisors = await db().advisor.findMany({
    where: { firmId, removedAt: null },
    orderBy: [{ role: "asc" }, { name: "asc" }],
    select: {
      id: true,
      name: true,
      email: true,
      role: true,
      twoFactorEnabled: true,
      _count: { select: { clients: { where: { firmId } } } },
    },
  });
  return advisors.map(({ _count, ...advisor }) => ({ ...advisor, clients: _count.clients }));
}

async function listInvited(firmId: string): Promise<Invited[]> {
  const invitations = await db().invitation.findMany({
    where: { firmId, ...stillOpen() },
    orderBy: { createdAt: "desc" },
    select: { id: true, email: true, expiresAt: true, emails: true },
  });
  return invitations.map(({ emails, ...invitation }) => ({ ...invitation, delivery: emails[0] }));
}

export async function getTeam({ firmId, role }: AdvisorActor): Promise<Team> {
  const [members, invited] = await Promise.all([
    listMembers(firmId),
    role === "owner" ? listInvited(firmId) : [],
  ]);
  return { members, invited };
}
