"use server";

import { addressSchema, advisorRefSchema, invitationRefSchema } from "@/lib/inputs/accounts";
import { inviteAdvisor, revokeInvitation } from "@/lib/server/accounts/invitations";
import { removeAdvisor } from "@/lib/server/accounts/remove-advisor";
import { advisorAction } from "@/lib/server/http/action";

export const inviteAdvisorAction = advisorAction(addressSchema, inviteAdvisor);
export const revokeInvitationAction = advisorAction(invitationRefSchema, revokeInvitation);
export const removeAdvisorAction = advisorAction(advisorRefSchema, removeAdvisor);
