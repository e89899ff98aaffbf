"use server";

import { approvalSchema, nextReviewSchema } from "@/lib/inputs/review";
import { advisorAction } from "@/lib/server/http/action";
import { approve, setNextReview } from "@/lib/server/review/approve";

export const approveAction = advisorAction(approvalSchema, approve);
export const setNextReviewAction = advisorAction(nextReviewSchema, setNextReview);
