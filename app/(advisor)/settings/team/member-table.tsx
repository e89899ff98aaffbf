import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/notice";
import { Table, type Column } from "@/components/ui/table";
import { numeral } from "@/lib/locale/formats";
import type { Member } from "@/lib/server/firm/identity/get-team";
import { removeAdvisorAction } from "./actions";

const COLUMNS: Column<Member>[] = [
  {
    header: "Advisor",
    cell: ({ name, email, role }) => (
      <>
        <span className="font-medium">{name}</span> {role === "owner" && <Badge>Owner</Badge>}
        <span className="block wrap-anywhere text-muted">{email}</span>
      </>
    ),
  },
  {
    header: "Two-factor",
    wideOnly: true,
    cell: ({ twoFactorEnabled }) => (twoFactorEnabled ? "On" : "Off"),
  },
  { header: "Clients", numeric: true, cell: ({ clients }) => numeral(clients) },
];

const REMOVE: Column<Member> = {
  header: <span className="sr-only">Actions</span>,
  numeric: true,
  cell: ({ id, name, role }) =>
    role !== "owner" && (
      <ActionButton
        action={removeAdvisorAction}
        input={{ advisorId: id }}
        variant="quiet"
        confirm={`Remove ${name}? They are signed out at once, their API keys and self-service link stop working, and their clients pass to you.`}
      >
        Remove<span className="sr-only"> {name}</span>
      </ActionButton>
    ),
};

export function MemberTable({
  members,
  canRemove,
}: {
  members: Member[];
  canRemove: boolean;
}): ReactNode {
  const columns = canRemove && members.length > 1 ? [...COLUMNS, REMOVE] : COLUMNS;
  return <Table caption="The firm's advisors" columns={columns} rows={members} />;
}
