"use server";

import {
  addressSchema,
  advisorRefSchema,
  changeOwnerSchema,
  invitationRefSchema,
} from "@/lib/inputs/identity";
import { changeOwner } from "@/lib/server/firm/identity/change-owner";
import { inviteAdvisor, revokeInvitation } from "@/lib/server/firm/identity/invitations";
import { removeAdvisor } from "@/lib/server/firm/identity/remove-advisor";
import { advisorAction } from "@/lib/server/web/http/action";

export const inviteAdvisorAction = advisorAction(addressSchema, inviteAdvisor);
export const revokeInvitationAction = advisorAction(invitationRefSchema, revokeInvitation);
export const removeAdvisorAction = advisorAction(advisorRefSchema, removeAdvisor);
export const changeOwnerAction = advisorAction(changeOwnerSchema, changeOwner);
