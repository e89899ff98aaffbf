import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { AccountList } from "@/components/accounts/account-list";
import { ComparisonTable } from "@/components/review/comparison-table";
import { Card, FinePrint } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import { classTold } from "@/lib/advice/held/identify";
import { baseOf } from "@/lib/advice/held/kept";
import { defaultSmallestTrade } from "@/lib/advice/held/trade-list";
import { listed } from "@/lib/format/lists";
import { verdicts, worthExplained } from "@/lib/presentation/comparison";
import { heldRiskNotes } from "@/lib/presentation/held-risk";
import { HYPOTHETICAL } from "@/lib/presentation/outlook";
import { compare } from "@/lib/server/advice/review/compare";
import { summariseAccounts } from "@/lib/server/clients/accounts/find-accounts";
import { requireAdvisor, type PageProps } from "@/lib/server/web/http/page";
import { CurrencyWarning } from "../currency-warning";
import { loadRecommended } from "../load-session";
import { HoldingsForm } from "./holdings-form";
import { KeepCard } from "./keep-card";
import { modelButtons } from "./model-buttons";
import { TradesCard } from "./trades-card";

export const metadata: Metadata = { title: "Compare" };

export default async function ComparePage({ params }: PageProps): Promise<ReactNode> {
  const detail = await loadRecommended(params);
  const { session, scenarioSet } = detail;
  const actor = await requireAdvisor();
  // Before the holdings, so that the form never names a newer version than it shows.
  const accounts = await summariseAccounts(session.firmId, { goalId: session.goalId });
  const { comparison, holdings, tradeList, unusableModels } = await compare(actor, detail);
  const { held } = comparison;
  const hasCompanies =
    (held?.companies.length ?? 0) > 0 || scenarioSet.kept?.some(({ isCompany }) => isCompany);
  const hasModels =
    detail.recommendation.findings.model ||
    comparison.appraisals.some(({ kind }) => kind === "model");
  const addAccount = (
    <p className="text-sm">
      <Link href={`/goals/${session.goalId}#accounts`} className="link">
        Add another account
      </Link>
    </p>
  );
  return (
    <div className="space-y-4">
      <CurrencyWarning detail={detail} />
      <Card title="The alternatives">
        {verdicts(comparison).map((verdict) => (
          <p key={verdict} className="font-medium">
            {verdict}
          </p>
        ))}
        {held &&
          heldRiskNotes(held).map((note) => (
            <Notice key={note} tone="caution">
              {note}
            </Notice>
          ))}
        <p className="max-w-3xl text-sm leading-relaxed text-muted">{worthExplained(comparison)}</p>
        {!hasModels && (
          <Notice>
            <Link href={`/markets/${scenarioSet.origin.marketId}/models`} className="link">
              Add your firm&apos;s model portfolios
            </Link>{" "}
            to see which suits this client best.
          </Notice>
        )}
        {unusableModels.length > 0 && (
          <Notice tone="caution">
            Not shown, for holding an asset that this version of the market lacks:{" "}
            {listed(unusableModels)}.
          </Notice>
        )}
        <ComparisonTable
          comparison={comparison}
          actions={await modelButtons(actor, detail, comparison)}
        />
        <FinePrint>
          Every mix is shown on the session&apos;s amount. The dated rows are hard times in past
          markets
          {hasCompanies && ", in which a company is assumed to swing wider than its market"}.{" "}
          {HYPOTHETICAL}
        </FinePrint>
      </Card>
      <KeepCard detail={detail} holdings={holdings} />
      {tradeList && (
        <TradesCard
          sessionId={session.id}
          goalId={session.goalId}
          list={tradeList}
          funds={holdings
            .filter((each) => each.kind === "fund" && classTold(each) !== "cash")
            .map(({ symbol }) => symbol)}
          currency={session.currency}
        />
      )}
      <div id="holdings">
        {accounts.length > 1 ? (
          <Card
            title="Current holdings"
            lead="These accounts are advised together. Open one to record what it holds."
          >
            <AccountList accounts={accounts} />
            {addAccount}
          </Card>
        ) : (
          <Card
            title="Current holdings"
            lead={`Type them in, or read a broker's positions file. Values are in ${session.currency}. What you choose for a symbol is remembered for all your firm's clients.`}
          >
            <HoldingsForm
              target={{ sessionId: session.id }}
              version={accounts.at(0)?.holdingsVersion ?? 0}
              asOf={accounts.at(0)?.asOf ?? null}
              assets={baseOf(scenarioSet).market.assets}
              smallestTrade={session.goal.smallestTrade}
              defaultSmallest={defaultSmallestTrade(session.amount)}
              holdings={holdings}
            />
            {addAccount}
          </Card>
        )}
      </div>
    </div>
  );
}
