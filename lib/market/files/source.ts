import { BallastError } from "@/lib/errors";
import type { Choice, FileOverrides, Setting } from "../overrides";
import type { FileQuestion } from "../reading";

export class AmbiguousFileError extends BallastError {
  constructor(readonly question: FileQuestion) {
    super("ambiguous_file", `${question.name}: ${question.text}`);
  }
}

/** A file being read: what the user has settled, and what they must be told. */
export class Source {
  readonly dropped: string[] = [];
  readonly warnings: string[] = [];

  constructor(
    readonly name: string,
    readonly overrides: FileOverrides = {},
    readonly index = 0,
  ) {}

  drop(what: string, why: string): void {
    this.dropped.push(`${this.name}: left out ${what} (${why}).`);
  }

  warn(message: string): void {
    this.warnings.push(`${this.name}: ${message}`);
  }

  error(message: string, place?: string): BallastError {
    return new BallastError(
      "unreadable_file",
      `${this.name}${place ? `, ${place}` : ""}: ${message}`,
    );
  }

  question<Name extends Setting>(
    setting: Name,
    text: string,
    choices: [value: Choice<Name>, label: string][],
  ): AmbiguousFileError {
    return new AmbiguousFileError({
      file: this.index,
      name: this.name,
      setting,
      text,
      choices: choices.map(([value, label]) => ({ value, label })),
    });
  }
}
