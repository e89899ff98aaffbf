import { seemsCareless } from "@/lib/advice/flags";
import { nextStepOf } from "@/lib/advice/next-step";

const EVERYTHING = {
  isUnsteady: true,
  canHoldBack: true,
  needsModel: true,
  hasReoptimisation: true,
};

test.each([
  ["awaiting_review", {}, "approve"],
  ["awaiting_review", { isReviewDue: true }, "approve"],
  ["awaiting_review", EVERYTHING, "ask_more"],
  ["awaiting_review", { ...EVERYTHING, isUnsteady: false }, "hold_back"],
  ["awaiting_review", { isDoubtful: true, canHoldBack: true }, "check_answers"],
  ["awaiting_review", { needsModel: true, hasReoptimisation: true }, "choose_model"],
  ["awaiting_review", { hasReoptimisation: true }, "new_market"],
  ["approved", { isUnsteady: true, isDoubtful: true, needsModel: true }, "hand_over"],
  ["approved", { canHoldBack: true }, "hold_back"],
  ["approved", { ...EVERYTHING, isReviewDue: true }, "yearly_review"],
  ["approved", { ...EVERYTHING, isSuperseded: true }, "superseded"],
  ["awaiting_review", { ...EVERYTHING, isLeftBehind: true }, "rework"],
  ["approved", { isReportOutdated: true }, "new_report"],
  ["approved", { isReportOutdated: true, isLeftBehind: true }, "rework"],
  ["answering", EVERYTHING, "await_answers"],
  ["closed", EVERYTHING, "closed"],
])("%s with %j leads to %s", (status, facts, step) => {
  expect(nextStepOf({ status, ...facts })).toBe(step);
});

test.each([
  [["rushed"], false],
  [["self_description", "short_horizon"], false],
  [["rushed", "self_description"], true],
  [["unsure"], true],
])("the flags %j put the answers in doubt: %s", (flags, isDoubtful) => {
  expect(seemsCareless(flags)).toBe(isDoubtful);
});
