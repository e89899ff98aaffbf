import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Textarea } from "@/components/ui/field";
import { Disclosure } from "@/components/ui/layout";
import type { ActionForm } from "@/components/ui/use-action-form";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/locale/formats";
import type { MarketFormInput } from "@/lib/inputs/markets";
import { readPastedReturns } from "@/lib/market/pasted-returns";
import { quoted } from "@/lib/market/wording";

export function PasteReturns({
  state: { form },
}: {
  state: ActionForm<MarketFormInput>;
}): ReactNode {
  const [text, setText] = useState("");
  const [outcome, setOutcome] = useState<{ error?: string; done?: string }>({});

  function fillIn(): void {
    const { name, settings } = form.getValues();
    const { assets } = settings;
    const read = readPastedReturns(
      text,
      assets.map(({ name, column }) => [name, column]),
    );
    if ("error" in read) return setOutcome(read);
    const filled = assets.map((asset, i) => ({
      ...asset,
      expectedReturn: read.returns.get(i) ?? asset.expectedReturn,
    }));
    // A reset, since a field that was emptied by hand would go on looking empty.
    form.reset({ name, settings: { ...settings, assets: filled } });
    const left =
      read.skipped.length > 0
        ? ` Skipped ${listed(read.skipped.map(quoted), Infinity)}: a line needs an asset's name and then one figure.`
        : "";
    setOutcome({
      done: `Filled in ${read.returns.size} of ${count(assets.length, "asset")}.${left}`,
    });
  }

  return (
    <Disclosure summary="Paste your firm's own">
      <div className="max-w-2xl space-y-3">
        <Textarea
          label="Names and returns"
          hint="Two columns from a spreadsheet: an asset's name, then its average yearly return, such as 6.5%."
          value={text}
          error={outcome.error}
          onChange={({ target }) => setText(target.value)}
        />
        <Button variant="secondary" onClick={fillIn}>
          Use these returns
        </Button>
        <p role="status">{outcome.done}</p>
      </div>
    </Disclosure>
  );
}
