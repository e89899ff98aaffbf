import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { isReadingCheck, misread } from "@/lib/advice/opening";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding } from "@/lib/advice/recommendation";
import { isEnteredByAdvisor } from "@/lib/advice/who-said";
import type { Option } from "@/lib/elicitation/question";
import { ACCENT, LINE } from "@/lib/format/colours";
import { gain } from "@/lib/locale/formats";
import { describeReview, describeSource } from "@/lib/presentation/goals";
import {
  describeOrigin,
  isWithdrawn,
  numberSteps,
  OPTION_NAMES,
  optionRows,
  sharedScale,
  VERDICTS,
  type NumberedStep,
  type OptionRow,
} from "@/lib/presentation/answers";
import { circumstanceFacts } from "@/lib/presentation/circumstances";
import { howItCounted } from "@/lib/presentation/counted";
import { describeFact, describeGiver, FACT_LABELS } from "@/lib/presentation/facts";
import { valuedLotteries } from "@/lib/presentation/implied-worth";
import type { Report } from "@/lib/presentation/report";
import { Bar, WorthChart } from "./charts";
import { Facts } from "./table";
import { Section, Words, type Style } from "./text";

const ROW_HEIGHT = 10;
const CHARACTER_WIDTH = 5;

interface PictureProps {
  option: Option;
  /** Both options, which share a scale and their columns. */
  pair: Option[];
  currency: string;
}

function Picture({ option, pair, currency }: PictureProps): ReactNode {
  const label = ({ year, label }: OptionRow): string => (year ? `${year}, ${label}` : label);
  const figure = ({ outcome }: OptionRow): string => gain(outcome, currency);
  const column = (text: typeof label): Style => ({
    width:
      CHARACTER_WIDTH * (1 + Math.max(...pair.flatMap(optionRows).map((row) => text(row).length))),
    fontSize: 8,
    lineHeight: 1.15,
    textAlign: "right",
  });
  return optionRows(option).map((row, k) => (
    <View
      key={k}
      style={{ flexDirection: "row", gap: 4, height: ROW_HEIGHT, alignItems: "center" }}
    >
      <Words look="small" style={column(label)}>
        {label(row)}
      </Words>
      <Bar
        value={row.outcome}
        scale={sharedScale(pair)}
        thickness={Math.min(ROW_HEIGHT - 1, 1.5 + 20 * row.probability)}
      />
      <Words style={column(figure)}>{figure(row)}</Words>
    </View>
  ));
}

function Choice({
  step,
  currency,
  isSlip,
}: {
  step: NumberedStep;
  currency: string;
  isSlip: boolean;
}): ReactNode {
  const { number, question, choice } = step;
  const chosen = ["first", "second"].indexOf(choice);
  const verdict =
    choice === "unsure" || choice === "indifferent"
      ? VERDICTS[choice]
      : `Chose ${OPTION_NAMES[chosen]}`;
  return (
    <View wrap={false}>
      <Words look="small">
        {[`Choice ${number}`, verdict, describeOrigin(question), isSlip && "Taken as a slip"]
          .filter(Boolean)
          .join(" · ")}
      </Words>
      <View style={{ flexDirection: "row", gap: 6 }}>
        {question.options.map((option, k) => (
          <View
            key={k}
            style={{
              flex: 1,
              padding: 4,
              justifyContent: "center",
              borderWidth: 1,
              borderColor: k === chosen ? ACCENT : LINE,
            }}
          >
            <Words look="strong" style={{ position: "absolute", top: 2, left: 4, fontSize: 8 }}>
              {OPTION_NAMES[k]}
            </Words>
            <Picture option={option} pair={question.options} currency={currency} />
          </View>
        ))}
      </View>
    </View>
  );
}

function Person({
  person,
  whose,
  report,
}: {
  person: Finding;
  whose: string;
  report: Report;
}): ReactNode {
  const { currency } = report.recommendation;
  const source = report.sources?.[person.sessionId];
  const borrowedFrom = person.askedOn === undefined ? undefined : source;
  const { circumstances, replies = [] } = person.opening;
  const facts = report.facts?.[report.recommendation.findings.people.indexOf(person)] ?? [];
  const lotteries = valuedLotteries(person);
  const counted = howItCounted(report.recommendation, person, "you");
  const pooled = isPooled(person);
  const slips = pooled ? (person.profile?.slips ?? []) : [];
  return (
    <>
      <Section title={`${whose} circumstances`}>
        {circumstances && (
          <Facts
            facts={circumstanceFacts(
              circumstances,
              report.recommendation,
              isEnteredByAdvisor(person),
            )}
          />
        )}
        {replies.map(({ shown, reply }) => (
          <View key={shown.topic} wrap={false}>
            <Words look="small">
              {shown.picture
                ? "A check on reading the pictures: the chance that an example loses money."
                : shown.text}
            </Words>
            <Words>
              {shown.replies.find(({ id }) => id === reply)?.label}
              {isReadingCheck(shown.topic) &&
                (misread(person.opening, shown.topic) ? " (misread)" : " (correct)")}
            </Words>
          </View>
        ))}
      </Section>
      {facts.length > 0 && (
        <Section title={`${whose} finances and knowledge`}>
          {facts.map((fact) => (
            <View key={fact.topic} wrap={fact.topic === "restrictions"}>
              <Words look="small">
                {FACT_LABELS[fact.topic]} · {describeGiver(fact)}
              </Words>
              <Words>{describeFact(fact)}</Words>
            </View>
          ))}
        </Section>
      )}
      {counted.length > 0 && (
        <View wrap={false}>
          <Section title={`How ${whose === "Your" ? "your" : whose} answers counted`}>
            {counted.map(({ label, text }) => (
              <View key={label}>
                <Words look="small">{label}</Words>
                <Words>{text}</Words>
              </View>
            ))}
          </Section>
        </View>
      )}
      {lotteries.length > 0 && (
        <View wrap={false}>
          <Section title={`${whose} answers put a price on risk`}>
            <WorthChart lotteries={lotteries} currency={currency} pooled={pooled} />
            <Words look="small">
              {pooled
                ? "Each dot is a mix, valued by all the choices together. Its distance under the dashed line is what would be given up to be rid of its risk."
                : "Each dot is one of the risky options below, filled in if it was chosen. Its distance under the dashed line is the most that might be given up to be rid of its risk."}
            </Words>
          </Section>
        </View>
      )}
      <Section title={`${whose} choices`}>
        {borrowedFrom && <Words>{describeSource(borrowedFrom)}</Words>}
        {source && !borrowedFrom && <Words>{describeReview(source, person)}</Words>}
        {person.steps.length === 0 && (
          <Words>Ballast found none whose answer would change the mix.</Words>
        )}
        {slips.length > 0 && (
          <Words>
            A slip is a choice that goes against what all of them say together. Most choices are
            close calls, so several slips are usual. The mix is not held to them.
          </Words>
        )}
        {numberSteps(person.steps)
          .filter((step) => !isWithdrawn(step))
          .map((step) => (
            <Choice
              key={step.number}
              step={step}
              currency={borrowedFrom?.currency ?? currency}
              isSlip={slips.includes(step.number - 1)}
            />
          ))}
      </Section>
    </>
  );
}

export function Answers(report: Report): ReactNode {
  const { people } = report.recommendation.findings;
  return people.map((person, k) => (
    <Person
      key={person.sessionId}
      person={person}
      whose={people.length > 1 ? `${report.comparison.people[k]}'s` : "Your"}
      report={report}
    />
  ));
}
