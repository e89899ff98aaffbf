import Link from "next/link";
import type { ReactNode } from "react";
import { adoptReoptimisationAction } from "@/app/(advisor)/markets/actions";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { FLAGS } from "@/lib/advice/flags";
import { count, day, percent } from "@/lib/locale/formats";
import { sessionNotes, type AdvisorNote } from "@/lib/presentation/advisor-notes";
import { describeBolderRemedy } from "@/lib/presentation/bolder-remedy";
import {
  describeApproving,
  describeMissingLinks,
  describeOutdatedReport,
  LEFT_BEHIND,
} from "@/lib/presentation/sign-off";
import { findNextStep, type ExplainedStep } from "@/lib/server/advice/review/find-next-step";
import { namesIn, readersIn, type Recommended } from "@/lib/server/advice/review/find-reviewed";
import { findBolderRemedy } from "@/lib/server/clients/plans/bolder-remedy";
import { requireAdvisor } from "@/lib/server/web/http/page";
import { DiscardButton, ReworkButton } from "../approval/draft-buttons";
import { ReportLinks } from "../approval/report-links";
import { Signing } from "../approval/signing";
import { AskFurther } from "../ask-further";
import { NoteList } from "../note-list";
import { describeMisfit, FitButton } from "../plan/afford-notice";

interface Step {
  title: string;
  text: string;
  control?: ReactNode;
  /** The way round, for an advisor who knows better: a label and a page of the session. */
  otherwise?: [label: string, path: string];
}

function stepFor(detail: Recommended, next: ExplainedStep): Step {
  const { session, respondents, recommendation } = detail;
  const { step, misfit, refusal, reoptimisation, approval, reportChanges } = next;
  const [base, goal] = [`/sessions/${session.id}`, `/goals/${session.goalId}`];
  const record: Step["otherwise"] = approval && ["See the sign-off", "proposal"];
  const asItIs: Step["otherwise"] =
    session.status === "approved" ? record : ["Sign off as it is", "proposal"];
  const signing = (label?: string): ReactNode => <Signing detail={detail} label={label} />;
  switch (step) {
    case "closed":
      return {
        title: "This session is closed",
        text: "Its links no longer work. Its record is kept.",
        otherwise: record,
      };
    case "await_answers":
      return {
        title: "Next: wait for their further answers",
        text: "The mix will be worked out again as soon as they finish.",
        control: <ButtonLink href={`${base}/answers`}>Send their link</ButtonLink>,
      };
    case "superseded":
      return {
        title: "This session has been superseded",
        text: "The goal shows the mix that stands today.",
        control: <ButtonLink href={goal}>Open the goal</ButtonLink>,
        otherwise: record,
      };
    case "rework":
      return {
        title: "Next: work the mix out again",
        text: `${reportChanges.length > 0 && session.status === "approved" ? "The report is out of date. " : ""}${LEFT_BEHIND}`,
        control: <ReworkButton detail={detail} />,
        otherwise: ["See what is kept", "compare"],
      };
    case "new_report":
      return {
        title: "Next: replace the report, which is out of date",
        text: `${describeOutdatedReport(reportChanges)} The new one has the same mix, and the old one is kept.`,
        control: signing("Sign a new report"),
        otherwise: record,
      };
    case "ask_more": {
      const k = recommendation.findings.people.findIndex(
        ({ profile }) => profile?.steadiness === "unsteady",
      );
      return {
        title: `Next: ask ${respondents[k].session.client.name} a few more`,
        text: "Their choices were too mixed to rely on this mix.",
        control: (
          <AskFurther session={respondents[k].session} variant="primary">
            Ask more choices
          </AskFurther>
        ),
        otherwise: asItIs,
      };
    }
    case "check_answers":
      return {
        title: "Next: check that they meant their answers",
        text: "There are signs that they hurried or misunderstood, and this mix rests on what they chose.",
        control: <ButtonLink href={`${base}/answers`}>Go through the answers</ButtonLink>,
        otherwise: asItIs,
      };
    case "hold_back":
      return {
        title: "Next: bring the risk down to what they can afford",
        text: misfit ? describeMisfit(misfit) : "",
        control: misfit && <FitButton detail={detail} misfit={misfit} variant="primary" />,
        otherwise: asItIs,
      };
    case "choose_model":
      return {
        title: "Next: choose a model",
        text: refusal ?? "",
        control: <ButtonLink href={`${base}/compare`}>Compare models</ButtonLink>,
        otherwise: ["Override", "adjust"],
      };
    case "new_market":
      return {
        title: "Next: review the mix on your newer market data",
        text: `On version ${reoptimisation?.version} of the market, ${percent(reoptimisation?.moved ?? 0)} of this money would move.`,
        control: (
          <ActionButton
            action={adoptReoptimisationAction}
            input={{ sessionId: session.id }}
            variant="primary"
          >
            Put up for review
          </ActionButton>
        ),
        otherwise: asItIs,
      };
    case "approve":
      return {
        title: "Next: approve the mix",
        text: describeApproving(readersIn(detail), session.goal.approvalId !== null),
        control: signing(),
        otherwise: ["Adjust it first", "adjust"],
      };
    case "yearly_review":
      return {
        title: "Next: the yearly review",
        text: "It is due, and takes the client about two minutes.",
        control: <ButtonLink href={goal}>Go to the review</ButtonLink>,
        otherwise: record,
      };
    case "hand_over": {
      const isRead = approval?.acknowledgedBy.length === respondents.length;
      return {
        title: "Next: hand over the report",
        text: approval
          ? `Approved by ${approval.advisorName} on ${day(approval.createdAt)}. ${isRead ? "They have acknowledged it." : (describeMissingLinks(readersIn(detail)) ?? "They have yet to acknowledge it.")}`
          : "",
        control: approval && <ReportLinks approval={approval} />,
        otherwise: record,
      };
    }
  }
}

/** One line however many there are, which opens to say what to do about each. */
function ToTalkThrough({ notes }: { notes: AdvisorNote[] }): ReactNode {
  const titles = [...new Set(notes.map(({ title }) => title))];
  if (titles.length === 0) return null;
  return (
    <details className="bg-caution-wash text-sm text-caution">
      <summary className="px-5 py-2.5 -outline-offset-2 lg:truncate">
        <strong className="font-semibold">{count(titles.length, "thing")} to talk through:</strong>{" "}
        {titles.join(" · ")}
      </summary>
      <div className="px-1 pb-1">
        <NoteList notes={notes} />
      </div>
    </details>
  );
}

export async function NextStepCard({ detail }: { detail: Recommended }): Promise<ReactNode> {
  const next = await findNextStep(await requireAdvisor(), detail);
  const { title, text, control, otherwise } = stepFor(detail, next);
  const notes = sessionNotes(detail.recommendation, namesIn(detail)).filter((n) => n.caution);
  const { misfit, step } = next;
  if (misfit && step !== "hold_back") {
    const heading = misfit.kind === "too_safe" ? "They can now afford more" : FLAGS.unaffordable;
    notes.push({ title: heading, text: describeMisfit(misfit), caution: true });
  }
  const remedy =
    detail.session.status === "awaiting_review" &&
    (await findBolderRemedy(detail.session, detail.recommendation));
  if (remedy)
    notes.push({ title: FLAGS.short_of_goal, text: describeBolderRemedy(remedy), caution: true });
  return (
    <section
      aria-label="The next step"
      className="overflow-hidden rounded-xl border border-line bg-white"
    >
      <ToTalkThrough notes={notes} />
      <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-3 px-5 py-4">
        <div className="min-w-0 flex-1 basis-80">
          <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
          <p className="mt-0.5 text-sm text-muted">
            {text}{" "}
            {otherwise && (
              <Link href={`/sessions/${detail.session.id}/${otherwise[1]}`} className="link">
                {otherwise[0]}
              </Link>
            )}
          </p>
        </div>
        <div className="flex flex-wrap items-end gap-3">
          {control}
          <DiscardButton detail={detail} />
        </div>
      </div>
    </section>
  );
}
