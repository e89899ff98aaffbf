import { useRouter } from "next/navigation";
import { useState } from "react";
import type { Result } from "@/lib/server/web/http/action";

const ON_TOP = "The form now shows it, with your typing on top. Check and save.";

/** After a conflict it draws the page again, so that the newer version comes in under the typing. */
export function useNewest(wayOn = ON_TOP): {
  conflict?: string;
  watch: <Output>(saving: Promise<Result<Output>>) => Promise<Result<Output>>;
} {
  const router = useRouter();
  const [conflict, setConflict] = useState<string>();
  return {
    conflict,
    watch: async (saving) => {
      const result = await saving;
      setConflict(undefined);
      if (result.ok || result.error.code !== "conflict") return result;
      const message = `${result.error.message} ${wayOn}`;
      setConflict(message);
      router.refresh();
      return { ok: false, error: { ...result.error, message } };
    },
  };
}
