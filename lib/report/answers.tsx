import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Option } from "@/lib/elicitation/question";
import { ACCENT, LINE } from "@/lib/format/colours";
import { gain } from "@/lib/format/money";
import {
  describeOrigin,
  isWithdrawn,
  numberSteps,
  OPTION_NAMES,
  optionRows,
  sharedScale,
  VERDICTS,
  type NumberedStep,
} from "@/lib/presentation/answers";
import { circumstanceFacts } from "@/lib/presentation/circumstances";
import { valuedLotteries } from "@/lib/presentation/implied-worth";
import { isReadingCheck, misread } from "@/lib/presentation/opening";
import type { Finding } from "@/lib/presentation/recommendation";
import type { Report } from "@/lib/presentation/report";
import type { Scale } from "@/lib/presentation/scale";
import { Bar, WorthChart } from "./charts";
import { Facts } from "./table";
import { Section, Words } from "./text";

const ROW_HEIGHT = 10;

function Picture({
  option,
  scale,
  currency,
}: {
  option: Option;
  scale: Scale;
  currency: string;
}): ReactNode {
  return optionRows(option).map(({ outcome, probability, label, year }, k) => (
    <View
      key={k}
      style={{ flexDirection: "row", gap: 4, height: ROW_HEIGHT, alignItems: "center" }}
    >
      <Words look="small" style={{ width: 74, lineHeight: 1.15, textAlign: "right" }}>
        {year && `${year}, `}
        {label}
      </Words>
      <Bar
        value={outcome}
        scale={scale}
        thickness={Math.min(ROW_HEIGHT - 1, 1.5 + 20 * probability)}
      />
      <Words style={{ width: 78, fontSize: 8, lineHeight: 1.15, textAlign: "right" }}>
        {gain(outcome, currency)}
      </Words>
    </View>
  ));
}

function Choice({ step, currency }: { step: NumberedStep; currency: string }): ReactNode {
  const { number, question, choice } = step;
  const chosen = ["first", "second"].indexOf(choice);
  const verdict =
    choice === "unsure" || choice === "indifferent"
      ? VERDICTS[choice]
      : `Chose ${OPTION_NAMES[chosen]}`;
  return (
    <View wrap={false}>
      <Words look="small">
        {[`Choice ${number}`, verdict, describeOrigin(question)].filter(Boolean).join(" · ")}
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
            <Picture option={option} scale={sharedScale(question.options)} currency={currency} />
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
  const { circumstances, replies = [] } = person.opening;
  const lotteries = valuedLotteries(person);
  return (
    <>
      <Section title={`${whose} circumstances`} isLong>
        {circumstances && <Facts facts={circumstanceFacts(circumstances, report.recommendation)} />}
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
      {lotteries.length > 0 && (
        <View wrap={false}>
          <Section title={`${whose} answers put a price on risk`}>
            <WorthChart lotteries={lotteries} currency={currency} />
            <Words look="small">
              Each dot is one of the risky options below, filled in if it was chosen. Its distance
              under the dashed line is the most that might be given up to be rid of its risk.
            </Words>
          </Section>
        </View>
      )}
      <Section title={`${whose} choices`}>
        {numberSteps(person.steps)
          .filter((step) => !isWithdrawn(step))
          .map((step) => (
            <Choice key={step.number} step={step} currency={currency} />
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
