"use server";

import { approvalSchema, nextReviewSchema } from "@/lib/inputs/review";
import { advisorAction } from "@/lib/server/http/action";
import { approve } from "@/lib/server/review/approve";
import { setNextReview } from "@/lib/server/review/next-review";

export const approveAction = advisorAction(approvalSchema, approve);
export const setNextReviewAction = advisorAction(nextReviewSchema, setNextReview);
