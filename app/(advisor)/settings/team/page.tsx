import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { getTeam } from "@/lib/server/firm/identity/get-team";
import { canSendEmail } from "@/lib/server/platform/email/queue-email";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { ChangeOwnerForm } from "./change-owner-form";
import { InvitationList } from "./invitation-list";
import { InviteForm } from "./invite-form";
import { MemberTable } from "./member-table";

export const metadata: Metadata = { title: "Team" };

export default async function TeamPage(): Promise<ReactNode> {
  const actor = await requireAdvisor();
  const { members, invited } = await getTeam(actor);
  const isOwner = actor.role === "owner";
  const colleagues = members.filter(({ id }) => id !== actor.advisorId);
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
      <div className="min-w-0 space-y-4">
        <Card
          title="Advisors"
          lead="Everyone here can see all of the firm's clients. Only the owner invites and removes advisors."
        >
          <MemberTable members={members} canRemove={isOwner} />
        </Card>
        {invited.length > 0 && (
          <Card title="Invited">
            <InvitationList invited={invited} />
          </Card>
        )}
      </div>
      {isOwner && (
        <div className="min-w-0 space-y-4">
          <Card
            title="Invite an advisor"
            lead={
              canSendEmail()
                ? "Ballast emails them a link to join, and gives you a copy."
                : "Ballast gives you a link to send them, since it is not set up to send email."
            }
          >
            <InviteForm openIds={invited.map(({ id }) => id)} />
          </Card>
          {colleagues.length > 0 && (
            <Card
              title="Hand over the firm"
              lead="You stay on as an advisor and keep your clients. Open invitations are withdrawn, and only the new owner can hand the firm back."
            >
              <ChangeOwnerForm colleagues={colleagues} />
            </Card>
          )}
        </div>
      )}
    </div>
  );
}
