// The first form is sent whole, so until then its typing waits in the tab's sessionStorage.
import type { Circumstances } from "@/lib/advice/circumstances";

type Draft = Partial<Circumstances>;

/** A browser may allow no storage, and the form must work without it. */
function withStorage<Value>(work: (storage: Storage, key: string) => Value): Value | null {
  try {
    return work(sessionStorage, `ballast.draft${window.location.pathname}`);
  } catch {
    return null;
  }
}

export function readDraft(): Draft | null {
  return withStorage((storage, key): Draft | null => {
    const text = storage.getItem(key);
    // JSON writes a figure that could not be read as null.
    return text ? JSON.parse(text, (_, value: unknown) => value ?? undefined) : null;
  });
}

export function keepDraft(values: object): void {
  withStorage((storage, key) => storage.setItem(key, JSON.stringify(values)));
}

export function dropDraft(): void {
  withStorage((storage, key) => storage.removeItem(key));
}
