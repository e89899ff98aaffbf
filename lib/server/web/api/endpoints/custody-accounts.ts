import { z } from "zod";
import { isoDay } from "@/lib/format/dates";
import {
  accountHoldingsSchema,
  accountRefSchema,
  addAccountSchema,
  gainsCapSchema,
  updateAccountSchema,
  type AccountRef,
} from "@/lib/inputs/accounts";
import { id } from "@/lib/inputs/fields";
import {
  addAccount,
  capGains,
  removeAccount,
  updateAccount,
} from "@/lib/server/clients/accounts/change-account";
import { listAccounts, type AccountSummary } from "@/lib/server/clients/accounts/find-accounts";
import { getAccount } from "@/lib/server/clients/accounts/get-account";
import { saveAccountHoldings } from "@/lib/server/clients/holdings/save-holdings";
import type { Actor } from "@/lib/server/platform/actor";
import { AccountType } from "@/lib/server/platform/database/generated/enums";
import { byAccountId, withGoalId } from "../account-id";
import { endpoint, nothing } from "../endpoint";
import { asPage, pageSchema, pagingSchema } from "../paging";
import { holdingsShape } from "./holdings";

const summary = z.object({
  id: z.uuid(),
  clientId: z.uuid(),
  accountId: z.uuid().describe("The goal whose money it holds."),
  name: z.string().nullable(),
  number: z.string().nullable(),
  type: z.enum(AccountType).nullable(),
  ownerId: z.uuid().nullable(),
  version: z.int(),
  holdingsVersion: z.int(),
  value: z.number().nullable().describe("At its newest valuation. Null until it has one."),
  currency: z.string().nullable(),
  asOf: z.iso.date().nullable(),
});

const detail = summary
  .extend({
    holdings: holdingsShape,
    valuations: z
      .array(z.object({ asOf: z.iso.date(), value: z.number(), currency: z.string() }))
      .describe("Newest first."),
  })
  .meta({ id: "CustodyAccount" });

const describe = (account: AccountSummary): object => ({
  ...account,
  accountId: account.goalId,
  asOf: account.asOf && isoDay(account.asOf),
});

async function read(actor: Actor, ref: AccountRef): Promise<object> {
  const { account, holdings, valuations } = await getAccount(actor, ref);
  const dated = valuations.map((each) => ({ ...each, asOf: isoDay(each.asOf) }));
  return { ...describe(account), holdings, valuations: dated };
}

export const custodyAccountEndpoints = [
  endpoint(
    {
      route: "GET /custody-accounts",
      summary: "List the places where money is held, oldest first",
      input: pagingSchema.extend({ clientId: id.optional(), accountId: id.optional() }),
      output: pageSchema(summary),
    },
    async (actor, input) => {
      const { accounts, total } = await listAccounts(actor, withGoalId(input));
      return asPage(input, accounts.map(describe), total);
    },
  ),
  endpoint(
    {
      route: "POST /accounts/{accountId}/custody-accounts",
      summary: "Add a custody account to a goal. It needs no survey",
      input: byAccountId(addAccountSchema),
      output: detail,
      status: 201,
    },
    async (actor, input) => read(actor, await addAccount(actor, withGoalId(input))),
  ),
  endpoint(
    {
      route: "GET /custody-accounts/{custodyAccountId}",
      summary: "One custody account, with its holdings and its value at each date",
      input: accountRefSchema,
      output: detail,
    },
    read,
  ),
  endpoint(
    {
      route: "PUT /custody-accounts/{custodyAccountId}",
      summary: "Replace a custody account's name, number, type and owner",
      input: updateAccountSchema,
      output: detail,
    },
    async (actor, input) => {
      await updateAccount(actor, input);
      return read(actor, input);
    },
  ),
  endpoint(
    {
      route: "PUT /custody-accounts/{custodyAccountId}/holdings",
      summary: "Record what a custody account held on one day",
      input: accountHoldingsSchema,
      output: detail,
    },
    async (actor, input) => {
      await saveAccountHoldings(actor, input);
      return read(actor, input);
    },
  ),
  endpoint(
    {
      route: "DELETE /custody-accounts/{custodyAccountId}",
      summary: "Remove a custody account, with all its holdings",
      input: accountRefSchema,
      output: nothing,
    },
    removeAccount,
  ),
  endpoint(
    {
      route: "PUT /accounts/{accountId}/gains-cap",
      summary: "Cap the gains that a goal's trades realise, or lift the cap",
      input: byAccountId(gainsCapSchema),
      output: z.object({ gainsCap: z.number().nullable() }),
    },
    (actor, input) => capGains(actor, withGoalId(input)),
  ),
];
