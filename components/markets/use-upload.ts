import { useRef, useState } from "react";
import { upload } from "@/components/ui/upload";
import { useAction } from "@/components/ui/use-action";
import type { FundOptions } from "@/lib/market/funds/options";
import type { FundFacts } from "@/lib/reading/funds/read-funds";
import type { FileOverrides, Overrides } from "@/lib/reading/overrides";
import type { FileQuestion, FileReading } from "@/lib/reading/reading";
import type { UploadPreview } from "@/lib/presentation/upload";

/** The files stay in the browser until they are saved, and are read afresh after each correction. */
interface Asked {
  files: File[];
  overrides: Required<Overrides>;
  options: FundOptions;
}

interface Read {
  files: FileReading[];
  funds?: FundFacts;
}

export interface Upload<Understood = Read> extends Asked {
  understood?: Understood;
  question?: FileQuestion;
  /** From the last good reading, so that a choice can be taken back after it has failed. */
  known: Read;
  busy: boolean;
  error?: string;
  chooseFiles: (files: File[]) => void;
  addRates: (files: File[]) => void;
  correct: (file: number, change: FileOverrides) => void;
  exclude: (assets: string[]) => void;
  choose: (change: FundOptions) => void;
}

const NOTHING: Asked = { files: [], overrides: { files: [], exclude: [] }, options: {} };

/** `path` previews the files, and gets `input` with them. */
export function useUpload<Understood extends Read>(
  path: string,
  input: object = {},
): Upload<Understood> {
  const [asked, setAsked] = useState(NOTHING);
  const [preview, setPreview] = useState<UploadPreview<Understood>>();
  const [known, setKnown] = useState<Read>({ files: [] });
  const latest = useRef(NOTHING);
  const { run, busy, error } = useAction<Asked, unknown>(async (sent: Asked) => {
    const result = await upload<UploadPreview<Understood>>(path, sent.files, {
      ...input,
      ...sent.options,
      overrides: sent.overrides,
    });
    if (sent !== latest.current) return { ok: true, data: undefined };
    if (result.ok) setPreview(result.data);
    if (result.ok && "understood" in result.data) setKnown(result.data.understood);
    return result;
  });
  const { files, overrides, options } = asked;

  function read(change: Partial<Asked>): void {
    const next = { ...asked, ...change };
    latest.current = next;
    setAsked(next);
    setPreview(undefined);
    if (next.files.length > 0) run(next);
  }

  /** Choices go by an asset's name, which may go with its file or change with a correction. */
  const isOf = (changed: number[], name: string): boolean =>
    changed.some((file) => known.files[file].assets.includes(name));

  /** Leaving out is undone where nothing else would be left. */
  function excludedWithout(changed: number[]): string[] {
    const staying = known.files.flatMap(({ assets }, file) =>
      changed.includes(file) ? [] : assets,
    );
    const excluded = overrides.exclude.filter((name) => !isOf(changed, name));
    return staying.every((name) => excluded.includes(name)) ? [] : excluded;
  }

  function optionsWithout(changed: number[]): FundOptions {
    const isGone = (name: string): boolean => isOf(changed, name);
    const currencies = Object.entries(options.currencies ?? {}).filter(([name]) => !isGone(name));
    return {
      ...options,
      currencies: Object.fromEntries(currencies),
      standIns: options.standIns?.filter(({ asset, standIn }) => ![asset, standIn].some(isGone)),
    };
  }

  function chooseFiles(chosen: File[], ofNew: FileOverrides = {}): void {
    const kept = chosen.map((file) => overrides.files[files.indexOf(file)] ?? ofNew);
    const removed = [...known.files.keys()].filter((file) => !chosen.includes(files[file]));
    read({
      files: chosen,
      overrides: { files: kept, exclude: excludedWithout(removed) },
      options: chosen.length === 0 ? {} : optionsWithout(removed),
    });
    if (removed.length > 0) setKnown({ files: known.files.filter((_, i) => !removed.includes(i)) });
  }

  return {
    ...asked,
    ...preview,
    known,
    busy,
    error,
    chooseFiles,
    addRates: (added) => chooseFiles([...files, ...added], { kind: "exchange-rates" }),
    correct: (file, change) => {
      const changed = file < known.files.length ? [file] : [];
      read({
        overrides: {
          files: overrides.files.with(file, { ...overrides.files[file], ...change }),
          exclude: excludedWithout(changed),
        },
        options: optionsWithout(changed),
      });
    },
    exclude: (exclude) => read({ overrides: { ...overrides, exclude } }),
    choose: (change) => read({ options: { ...options, ...change } }),
  };
}
