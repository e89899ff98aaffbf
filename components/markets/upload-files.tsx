import type { ReactNode } from "react";
import { MarketColumns } from "@/components/files/market-columns";
import { QuestionChoices } from "@/components/files/question-choices";
import { Card } from "@/components/ui/layout";
import { FileChooser } from "./file-chooser";
import { FileGuesses } from "./file-guesses";
import type { Upload } from "./use-upload";

/** The files of an upload, how each was read, and any question about one. */
export function UploadFiles({ upload, lead }: { upload: Upload; lead: string }): ReactNode {
  const { files, overrides, known, question, error, busy, chooseFiles, correct } = upload;
  return (
    <>
      <FileChooser files={files} onChange={chooseFiles} error={error} lead={lead}>
        {(file) => (
          <>
            <FileGuesses
              reading={known.files.at(file)}
              overrides={overrides.files[file]}
              onChange={(change) => correct(file, change)}
            />
            <MarketColumns
              key={`${files[file].name} ${files[file].lastModified}`}
              file={files[file]}
              overrides={overrides.files[file]}
              error={error}
              busy={busy}
              onChange={(change) => correct(file, change)}
            />
          </>
        )}
      </FileChooser>
      {question && (
        <Card title={`A question about ${question.name}`} lead={question.text}>
          <QuestionChoices
            question={question}
            onAnswer={(answer) => correct(question.file, answer)}
          />
        </Card>
      )}
    </>
  );
}
