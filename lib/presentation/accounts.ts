import { ACCOUNT_TYPES, type AccountDetails } from "@/lib/inputs/accounts";

/** "Roth IRA, 0042-1187", or as much of that as is known. */
export function accountTitle({ name, number, type }: AccountDetails): string {
  const kind = name ?? (type ? `${ACCOUNT_TYPES[type]} account` : null);
  if (number) return kind ? `${kind}, ${number}` : `Account ${number}`;
  return kind ?? "Account with no number";
}
