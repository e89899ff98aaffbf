"use server";

import { addClientSchema, updateClientSchema } from "@/lib/inputs/clients";
import { householdSchema } from "@/lib/inputs/households";
import { openSessionSchema } from "@/lib/inputs/sessions";
import { addClient } from "@/lib/server/clients/add-client";
import { updateClient } from "@/lib/server/clients/update-client";
import { addHousehold } from "@/lib/server/households/add-household";
import { advisorAction } from "@/lib/server/http/action";
import { openSession } from "@/lib/server/sessions/open-session";

export const addClientAction = advisorAction(addClientSchema, addClient);
export const updateClientAction = advisorAction(updateClientSchema, updateClient);
export const openSessionAction = advisorAction(openSessionSchema, openSession);
export const addHouseholdAction = advisorAction(householdSchema, addHousehold);
