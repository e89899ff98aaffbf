import { readWholeMoney } from "@/lib/locale/formats";

interface Reading<Value> {
  setValueAs: (typed: unknown) => Value | undefined;
}

function reading<Value>(read: (text: string) => Value): Reading<Value> {
  return {
    // react-hook-form also passes default values through here, and they are already read.
    setValueAs: (typed) => {
      if (typeof typed !== "string") return typed as Value | undefined;
      return typed.trim() === "" ? undefined : read(typed);
    },
  };
}

/** Options for react-hook-form's `register`. Each turns an empty field into undefined. */
export const AS_OPTIONAL_TEXT = reading((text) => text);
export const AS_NUMBER = reading(Number);
export const AS_DECIMAL = reading((text) => Number(text.replace(",", ".")));
export const AS_MONEY = reading(readWholeMoney);

/** For a setting that an empty field clears. */
export const AS_TEXT_OR_NULL: Reading<string | null> = {
  setValueAs: (typed) => (typeof typed === "string" && typed.trim()) || null,
};
