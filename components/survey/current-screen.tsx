import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import type { Circumstances } from "@/lib/advice/circumstances";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { CircumstancesForm } from "./circumstances-form";
import { Comparison } from "./comparison";
import { FactsForm } from "./facts-form";
import { Finish } from "./finish";
import { dropDraft, readDraft } from "./form-draft";
import { OpeningQuestionScreen } from "./opening-question";
import { ResultScreen } from "./result-screen";
import type { Send } from "./use-survey";
import { WaitingScreen } from "./waiting-screen";
import { Welcome } from "./welcome";
import { WorkedExample } from "./worked-example";

const neverChanges = (): (() => void) => () => {};

export function CurrentScreen({ survey, send }: { survey: SurveyState; send: Send }): ReactNode {
  // The welcome and the example ask nothing, so the server need not know of them.
  const [introduced, setIntroduced] = useState(false);
  const { step } = survey;
  const [given, setGiven] = useState<{ circumstances: Circumstances; isDone: boolean }>();
  const hasDraft = useSyncExternalStore(
    neverChanges,
    () => readDraft() !== null,
    () => false,
  );
  useEffect(() => {
    if (step.kind !== "circumstances") dropDraft();
  }, [step.kind]);
  switch (step.kind) {
    case "circumstances":
      if (!introduced && !hasDraft && !step.earlier)
        return <Welcome survey={survey} onStart={() => setIntroduced(true)} />;
      if (step.facts && given?.isDone) {
        const { circumstances } = given;
        return (
          <FactsForm
            survey={survey}
            onRecord={step.facts}
            onSubmit={(facts) => send({ type: "circumstances", circumstances, facts })}
            onBack={() => setGiven({ circumstances, isDone: false })}
          />
        );
      }
      return (
        <CircumstancesForm
          survey={survey}
          earlier={given?.circumstances ?? step.earlier}
          asksForGoal={step.asksForGoal}
          onSubmit={(circumstances) =>
            step.facts
              ? setGiven({ circumstances, isDone: true })
              : send({ type: "circumstances", circumstances })
          }
        />
      );
    case "opening":
      if (!introduced && step.question.topic === "reading")
        return <WorkedExample survey={survey} onDone={() => setIntroduced(true)} />;
      return (
        <OpeningQuestionScreen
          question={step.question}
          stake={survey}
          onReply={(reply) => send({ type: "opening", reply })}
        />
      );
    case "comparison":
      return (
        <Comparison
          survey={survey}
          step={step}
          onChoose={(choice) => send({ type: "answer", choice })}
        />
      );
    case "finish":
      return (
        <Finish
          survey={survey}
          mixes={step.mixes}
          onFinish={(pick) => send({ type: "finish", pick })}
        />
      );
    case "waiting":
      return <WaitingScreen survey={survey} step={step} />;
    case "result":
      return (
        <ResultScreen
          step={step}
          advisorName={survey.advisorName}
          onAcknowledge={() => send({ type: "acknowledge" })}
        />
      );
  }
}
