import Link from "next/link";
import type { ReactNode } from "react";
import { day, money } from "@/lib/locale/formats";
import { accountTitle, describeType } from "@/lib/presentation/accounts";
import type { AccountSummary } from "@/lib/server/clients/accounts/find-accounts";

export function AccountList({ accounts }: { accounts: AccountSummary[] }): ReactNode {
  if (accounts.length === 0) return null;
  return (
    <ul aria-label="Accounts" className="divide-y divide-line text-sm">
      {accounts.map(({ id, value, currency, asOf, ...account }) => (
        <li key={id} className="flex justify-between gap-6 py-2.5 first:pt-0 last:pb-0">
          <span>
            <Link href={`/custody-accounts/${id}`} className="link wrap-anywhere">
              {accountTitle(account)}
            </Link>
            <span className="block text-muted">{describeType(account)}</span>
          </span>
          <span className="shrink-0 text-right text-muted">
            {value !== null && currency && asOf ? (
              <>
                <span className="block font-medium text-ink">{money(value, currency)}</span>
                on {day(asOf)}
              </>
            ) : (
              "No holdings recorded"
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}
