const CIRCUMSTANCES = {
  age: 45,
  goal: "retirement",
  neededIn: "over_10_years",
  experience: "some",
  emergencySavings: "over_6_months",
  bearableLoss: 1,
};

export function simulated({ aversion = 4, circumstances = {}, replies = {} } = {}) {
  return { aversion, replies, circumstances: { ...CIRCUMSTANCES, ...circumstances } };
}
