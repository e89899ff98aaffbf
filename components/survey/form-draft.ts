// The first forms are sent together, so until then their typing waits in the tab's sessionStorage.
import type { Circumstances } from "@/lib/advice/circumstances";

const FORMS = ["circumstances", "facts"] as const;
type FormName = (typeof FORMS)[number];

/** A browser may allow no storage, and the form must work without it. */
function withStorage<Value>(
  form: FormName,
  work: (storage: Storage, key: string) => Value,
): Value | null {
  try {
    return work(
      sessionStorage,
      `ballast.draft${window.location.pathname}${form === "facts" ? "/facts" : ""}`,
    );
  } catch {
    return null;
  }
}

export function readDraft<Draft = Partial<Circumstances>>(
  form: FormName = "circumstances",
): Draft | null {
  return withStorage(form, (storage, key): Draft | null => {
    const text = storage.getItem(key);
    // JSON writes a figure that could not be read as null.
    return text ? JSON.parse(text, (_, value: unknown) => value ?? undefined) : null;
  });
}

export function keepDraft(values: object, form: FormName = "circumstances"): void {
  withStorage(form, (storage, key) => storage.setItem(key, JSON.stringify(values)));
}

export function dropDraft(): void {
  for (const form of FORMS) withStorage(form, (storage, key) => storage.removeItem(key));
}
