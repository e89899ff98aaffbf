import { FAR_OFF, REASONS, type Reason } from "@/lib/advice/attention";
import { holdsApproval, isSuperseded, type SessionInGoal } from "@/lib/advice/session-role";
import type { DashboardInput } from "@/lib/inputs/lists";
import { matching } from "@/lib/server/clients/list-clients";
import { today } from "@/lib/server/firm/today";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import type {
  Client,
  Figures,
  Prisma,
  Session,
} from "@/lib/server/platform/database/generated/client";

type Row = SessionInGoal &
  Pick<Session, "flags"> &
  Pick<Figures, "drift"> & { client: Pick<Client, "nextReviewOn"> };

/** One reason for attention, as a query and as a test of a loaded row, side by side so that they agree. */
interface Rule {
  where: Prisma.SessionWhereInput;
  holds: (row: Row) => boolean;
}

const ALL_REASONS = Object.keys(REASONS) as Reason[];

const APPROVED = { approvedFor: { isNot: null } };
export const CURRENT = {
  OR: [APPROVED, { draftFor: { isNot: null } }, { surveyFor: { isNot: null } }],
};
/** As `watchedSessionId`. */
export const IN_BOOK = { OR: [APPROVED, { draftFor: { approvalId: null } }] };

function ruleFor(reason: Reason): Rule {
  const now = today();
  switch (reason) {
    case "awaiting_review":
      return { where: { status: reason }, holds: ({ status }) => status === reason };
    case "drift":
      return {
        where: { figures: { drift: { gt: FAR_OFF } } },
        holds: ({ drift }) => (drift ?? 0) > FAR_OFF,
      };
    case "review_due":
      return {
        where: { ...APPROVED, client: { nextReviewOn: { lte: now } } },
        holds: (row) => holdsApproval(row) && (row.client.nextReviewOn ?? Infinity) <= now,
      };
    case "unaffordable":
      return { where: { flags: { has: reason } }, holds: ({ flags }) => flags.includes(reason) };
    default:
      // Approving a mix settles its flags. Only a later plan can raise one again.
      return {
        where: { flags: { has: reason }, status: { not: "approved" } },
        holds: ({ flags, status }) => status !== "approved" && flags.includes(reason),
      };
  }
}

/** The rules are made once for a whole list, since each asks for the firm's date. */
export function withReasons<Loaded extends Row>(
  rows: Loaded[],
): (Loaded & { reasons: Reason[] })[] {
  const rules = ALL_REASONS.map((reason) => ({ reason, ...ruleFor(reason) }));
  return rows.map((row) => {
    const isCurrent = row.status !== "closed" && !isSuperseded(row);
    const met = rules.filter(({ holds }) => isCurrent && holds(row));
    return { ...row, reasons: met.map(({ reason }) => reason) };
  });
}

function forAnyOf(reasons: Reason[]): Prisma.SessionWhereInput {
  return { AND: [CURRENT, { OR: reasons.map((reason) => ruleFor(reason).where) }] };
}

function inView(view: DashboardInput["view"]): Prisma.SessionWhereInput {
  if (view === "all") return {};
  if (view === "book") return IN_BOOK;
  if (view === "approved") return APPROVED;
  if (view === "closed") return { status: view };
  if (view === "attention") return forAnyOf(ALL_REASONS);
  // A session is "answered" only until its recommendation is worked out, so it gets no view of its own.
  return { ...CURRENT, status: view === "answering" ? { in: ["answering", "answered"] } : view };
}

export function sessionFilter(
  { firmId, advisorId }: AdvisorActor,
  { view, reason, q, whose }: Omit<DashboardInput, "page">,
): Prisma.SessionWhereInput {
  const client = { ...matching(q), ...(whose && { advisorId }) };
  return {
    firmId,
    jointSessionId: null,
    AND: [
      inView(view),
      reason ? forAnyOf([reason]) : {},
      q || whose ? { client: { firmId, ...client } } : {},
    ],
  };
}
