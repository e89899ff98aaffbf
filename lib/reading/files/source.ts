import { BallastError } from "@/lib/errors";
import type { Day } from "@/lib/market/calendar";
import type { Frequency } from "@/lib/market/history";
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
  /** What was done or checked, and leaves no doubt. */
  readonly notes: string[] = [];

  constructor(
    readonly name: string,
    readonly overrides: FileOverrides = {},
    readonly index = 0,
    /** Of the history that the file continues. One date is then enough, as it need show no spacing. */
    readonly continues?: Frequency,
    readonly today?: Day,
  ) {}

  /** The same file and notes, with more settled. What the user has settled still stands. */
  assuming(overrides: FileOverrides): Source {
    const { name, index, continues, today, dropped, warnings, notes } = this;
    const source = new Source(name, { ...overrides, ...this.overrides }, index, continues, today);
    return Object.assign(source, { dropped, warnings, notes });
  }

  drop(what: string, why: string): void {
    this.dropped.push(`${this.name}: left out ${what} (${why}).`);
  }

  /** For what many assets of one table may share. */
  dropOnce(what: string, why: string): void {
    this.drop(what, why);
    const last = this.dropped.length - 1;
    if (this.dropped.indexOf(this.dropped[last]) < last) this.dropped.pop();
  }

  note(message: string): void {
    this.notes.push(`${this.name}: ${message}`);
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
