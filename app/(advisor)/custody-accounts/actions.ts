"use server";

import { accountRefSchema, addAccountSchema, updateAccountSchema } from "@/lib/inputs/accounts";
import {
  addAccount,
  removeAccount,
  updateAccount,
} from "@/lib/server/clients/accounts/change-account";
import { advisorAction, advisorQuery } from "@/lib/server/web/http/action";

export const addAccountAction = advisorAction(addAccountSchema, addAccount);
export const updateAccountAction = advisorAction(updateAccountSchema, updateAccount);
// Its own page cannot be drawn again afterwards.
export const removeAccountAction = advisorQuery(accountRefSchema, removeAccount);
