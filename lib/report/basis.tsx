import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { isPooled } from "@/lib/advice/pooled";
import type { Recommendation } from "@/lib/advice/recommendation";
import { horizon } from "@/lib/format/dates";
import { count, day, moment, money, percent } from "@/lib/locale/formats";
import { ASSET_CLASS_LABELS } from "@/lib/market/settings";
import { assetBounds } from "@/lib/portfolio/constraints";
import { NOT_STATED } from "@/lib/presentation/comparison";
import type { Report } from "@/lib/presentation/report";
import { Assumptions } from "./assumptions";
import { Facts, Table } from "./table";
import { Section, Words } from "./text";

/** Past this, only the investments that the mix holds are listed. */
const MOST_ASSETS_LISTED = 30;

function Method({
  findings: { people, constraints },
  amount,
  currency,
}: Recommendation): ReactNode {
  const { maxTailLoss } = constraints;
  return (
    <Section title="The method">
      {people.some(isPooled) ? (
        <Words>
          Many attitudes to risk could lie behind the same choices, and everyone makes a few slips.
          Ballast weighs each attitude by how well it explains all your answers, and from that works
          out what a range of mixes is worth to you. It values any other mix as cautiously as those
          figures allow, and finds the one whose value is then highest. That last step is the method
          of Erick Delage and Jonathan Li (2015).
        </Words>
      ) : (
        <Words>
          Many attitudes to risk could lie behind the same choices. Ballast does not guess which is
          yours. It values each mix by the most cautious attitude that agrees with your answers, and
          finds the mix whose value is then highest. The method is that of Erick Delage and Jonathan
          Li (2015).
        </Words>
      )}
      {people.length > 1 && (
        <Words>
          You answered separately. The calculated mix keeps each of you as near as it can to your
          own best, by the goal programme of Marco Maggis and Davide La Torre.
        </Words>
      )}
      {maxTailLoss && (
        <Words>
          The calculation also held the average loss in the worst 5 in 100 cases to at most{" "}
          {money(maxTailLoss.loss * amount, currency)}.
        </Words>
      )}
      <Words>
        It assumes that you prefer more money to less, that you do not enjoy risk for its own sake,
        and that the data below are a fair guide to what can happen. It takes no account of tax,
        inflation, or anything else that you own or owe.
      </Words>
    </Section>
  );
}

function Data({ recommendation, reissuedAt }: Report): ReactNode {
  const { scenarioSet, weights, findings } = recommendation;
  const { origin, assets, periods, horizonMonths, resampled, generated } = scenarioSet;
  const cases =
    resampled || generated
      ? count(periods.length, "path")
      : count(periods.length, "overlapping stretch", "overlapping stretches");
  const drawn = resampled ? "each made of twelve-month blocks drawn at random " : "";
  const dates = generated
    ? ""
    : `, ${drawn}from ${day(periods[0].from)} to ${day(periods[periods.length - 1].to)}`;
  // A reissue keeps the zeros that were signed.
  const hasFees = Boolean(reissuedAt) || assets.some(({ fee }) => fee > 0);
  const rows = assets.flatMap(({ name, assetClass, fee }, i) => {
    if (assets.length > MOST_ASSETS_LISTED && weights[i] === 0) return [];
    const { lower, upper } = assetBounds(findings.constraints, i);
    return {
      cells: [
        name,
        ASSET_CLASS_LABELS[assetClass],
        hasFees ? percent(fee, 2) : NOT_STATED,
        `${percent(lower, 0)} to ${percent(upper, 0)}`,
      ],
    };
  });
  return (
    <Section title="The data">
      <Words>
        {origin.name}, version {origin.version}. {origin.source} The figures rest on {cases} of{" "}
        {horizon(horizonMonths)} on {count(assets.length, "investment")}
        {dates}.
      </Words>
      {origin.assumptions.map((sentence) => (
        <Words key={sentence}>{sentence}</Words>
      ))}
      <Table headers={["Investment", "Class", "Fee a year", "Allowed share"]} rows={rows} />
    </Section>
  );
}

function Approval({
  recommendation,
  advisorName,
  firmName,
  approvedAt,
  nextReviewOn,
  overrideReason,
}: Report): ReactNode {
  const { model } = recommendation.findings;
  const source = model
    ? `The firm's model “${model.name}”. The allowed shares above are those of a personal mix`
    : "As calculated, within the allowed shares above";
  return (
    <View wrap={false}>
      <Section title="The approval">
        <Facts
          facts={[
            ["Approved by", `${advisorName}, ${firmName}`],
            ["On", moment(approvedAt)],
            ["The mix", overrideReason ? "Chosen by the advisor, for the reason given" : source],
            ["Next review", day(nextReviewOn)],
            ["Reference", recommendation.id],
          ]}
        />
        <Words look="small">
          Anyone can recompute this result. Ask your advisor for its problem file, and give that to
          the command “ballast solve” (engine {recommendation.engineVersion}). Ballast is software
          for advisors, and no regulator has approved it.
        </Words>
      </Section>
    </View>
  );
}

export function Basis(report: Report): ReactNode {
  return (
    <>
      <Method {...report.recommendation} />
      <Data {...report} />
      <Assumptions {...report.recommendation} />
      <Approval {...report} />
    </>
  );
}
