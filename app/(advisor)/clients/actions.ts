"use server";

import { addClientSchema, updateClientSchema } from "@/lib/inputs/clients";
import { householdSchema } from "@/lib/inputs/households";
import { openSessionSchema } from "@/lib/inputs/sessions";
import { addClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { openSession } from "@/lib/server/clients/sessions/open-session";
import { updateClient } from "@/lib/server/clients/update-client";
import { advisorAction } from "@/lib/server/web/http/action";

export const addClientAction = advisorAction(addClientSchema, addClient);
export const updateClientAction = advisorAction(updateClientSchema, updateClient);
export const openSessionAction = advisorAction(openSessionSchema, openSession);
export const addHouseholdAction = advisorAction(householdSchema, addHousehold);
