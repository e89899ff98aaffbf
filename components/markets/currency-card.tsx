import type { ReactNode } from "react";
import { Checkbox, Select } from "@/components/ui/field";
import { FilePicker } from "@/components/ui/file-picker";
import { Card, Disclosure } from "@/components/ui/layout";
import { Notice } from "@/components/ui/notice";
import type { FundFacts } from "@/lib/reading/funds/read-funds";
import { CurrencyOptions } from "./currency-options";
import { RateFields } from "./rate-fields";
import type { Upload } from "./use-upload";

interface Props {
  upload: Upload;
  funds: FundFacts;
  currency?: string;
  /** Months are being added, so the market's currency is settled. */
  isSettled?: boolean;
}

/** The market's currency, each asset's, and the rates between them. */
export function CurrencyCard({ upload, funds, currency, isSettled }: Props): ReactNode {
  const { options, choose, addRates, busy } = upload;
  const chosen = new Map(Object.entries(options.currencies ?? {}));
  const assets = funds.series.map(({ name, currency: stated }) => {
    const own = chosen.get(name) ?? stated;
    const isVague = own !== undefined && !/^[A-Z]{3}$/.test(own);
    return { name, code: isVague ? (funds.currency ? undefined : currency) : (own ?? currency) };
  });
  const foreign = [...new Set(assets.flatMap(({ code }) => code ?? []))].filter(
    (code) => code !== currency,
  );
  const setCurrency = (names: string[], code: string): void =>
    choose({
      currency,
      currencies: Object.fromEntries([...chosen, ...names.map((name) => [name, code])]),
    });
  const names = assets.map(({ name }) => name);
  return (
    <Card
      title="Currency"
      lead={
        isSettled
          ? `This market is in ${currency}. New figures in another currency need exchange rates for their dates, and for the market's last date.`
          : "Clients feel gains and losses in their own currency. Give the market theirs, and convert any asset whose figures are in another."
      }
    >
      {!isSettled && (
        <div className="sm:max-w-sm">
          <Select
            label="The market's currency"
            hint={
              currency && foreign.length === 0
                ? `Every figure in the files is taken to be in ${currency}. The cash rate below should be that currency's too.`
                : undefined
            }
            value={currency ?? ""}
            onChange={({ target }) => choose({ currency: target.value })}
          >
            {!currency && <option value="">Choose…</option>}
            <CurrencyOptions also={currency} />
          </Select>
        </div>
      )}
      {currency && (
        <Disclosure summary="Say which assets are in another currency">
          <div className="grid max-h-110 gap-3 overflow-auto p-1 sm:grid-cols-2 lg:grid-cols-4">
            {assets.length > 1 && (
              <Select
                label="All assets are in"
                value=""
                onChange={({ target }) => setCurrency(names, target.value)}
              >
                <option value="">Choose…</option>
                <CurrencyOptions />
              </Select>
            )}
            {assets.map(({ name, code }) => (
              <Select
                key={name}
                label={`${name} is in`}
                value={code ?? ""}
                onChange={({ target }) => setCurrency([name], target.value)}
              >
                {!code && <option value="">Choose…</option>}
                <CurrencyOptions also={code} />
              </Select>
            ))}
          </div>
        </Disclosure>
      )}
      {funds.refusal && !busy && <Notice tone="caution">{funds.refusal}</Notice>}
      {currency && foreign.length > 0 && (
        <>
          {funds.rates.length > 0 &&
            foreign.map((from) => (
              <RateFields
                key={from}
                from={from}
                to={currency}
                columns={funds.rates}
                rates={busy ? (options.rates ?? funds.inForce.rates) : funds.inForce.rates}
                onChange={(rates) => choose({ currency, rates })}
              />
            ))}
          {(funds.canTrim || options.trimToRates) && (
            <Checkbox
              label="Use only the dates that the rates cover"
              checked={options.trimToRates ?? false}
              onChange={({ target }) => choose({ trimToRates: target.checked })}
            />
          )}
          <div>
            <FilePicker multiple onFiles={addRates}>
              Add exchange rates
            </FilePicker>
          </div>
        </>
      )}
    </Card>
  );
}
