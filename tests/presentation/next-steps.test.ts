import { describeTrade } from "@/lib/presentation/holdings";
import { nextSteps } from "@/lib/presentation/summary/next-steps";

const tradesStep = (stocks, cash) =>
  nextSteps({
    nextReviewOn: "2027-03-01",
    recommendation: { amount: 1000, currency: "USD" },
    trades: [
      { name: "Stocks", held: 600, target: stocks },
      { name: "Cash", held: 400, target: cash },
    ],
  })[1];

test("cash is neither bought nor sold, and spending it brings no tax warning", () => {
  expect(tradesStep(450, 550)).toBe(
    "Agree the trades with us: sell $150 of Stocks. Your cash rises by $150. Selling may bring a tax bill.",
  );
  expect(tradesStep(700, 300)).toBe(
    "Agree the trades with us: buy $100 of Stocks. Your cash falls by $100.",
  );
});

test("the signed pages name the money that balances the trades", () => {
  expect(tradesStep(900, 300)).toBe(
    "Agree the trades with us: buy $300 of Stocks. Your cash falls by $100. This will need $200 of new money.",
  );
  expect(tradesStep(600, 250)).toContain("This will leave $150 over.");
});

test("a broker's own name for cash is cash too", () => {
  const [, step] = nextSteps({
    nextReviewOn: "2027-03-01",
    recommendation: { amount: 1000, currency: "USD" },
    tradeList: {
      newMoney: 0,
      trades: [
        { symbol: "FCASH", asset: "Cash", held: 400, change: -100 },
        { symbol: "VTI", asset: "Stocks", held: 600, change: 100 },
      ],
    },
  });
  expect(step).toBe("Agree the trades with us: buy $100 of VTI. Your cash falls by $100.");
});

test.each([
  ["Stocks", 700, "Buy $100"],
  ["Stocks", 450, "Sell $150"],
  ["Cash", 700, "Add $100"],
  ["Cash", 450, "Use $150"],
])("%s going from 600 to %d reads as %s", (name, target, words) => {
  expect(describeTrade({ name, held: 600, target }, "USD")).toBe(words);
});
