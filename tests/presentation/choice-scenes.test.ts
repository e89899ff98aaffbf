import { shareGained, spellOut } from "@/lib/presentation/answers";
import { sceneOf, wordOfProgress } from "@/lib/presentation/choice-scenes";

test("a percentage has a tenth only where one matters", () => {
  const shares = [-31_000, -6200, 0, 40, 10_000, 24_990].map((x) => shareGained(x, 250_000));
  expect(shares).toEqual(["−12%", "−2.5%", "0%", "0%", "+4%", "+10%"]);
  expect(spellOut({ sure: 5000 }, { amount: 100_000, currency: "USD" })).toBe(
    "+$5,000 (+5%) for sure",
  );
});

test("no choice looks like the one before, and each names the money and the span", () => {
  const scenes = Array.from({ length: 20 }, (_, k) => sceneOf(k, "$5,000", "one year"));
  scenes.forEach(({ title, lead }, k) => {
    expect(title).not.toBe(scenes[k - 1]?.title);
    expect(lead).toMatch(/\$5,000.*one year/);
  });
  expect(new Set(scenes.map(({ drawing }) => drawing)).size).toBe(2);
});

test("the end is called near only when it must be", () => {
  const word = (answered) => wordOfProgress({ answered, least: 10, total: 16 });
  expect([7, 8, 12, 13].map(word)).toEqual([
    "Each answer tells us more",
    "Past halfway",
    "Just a few more",
    "Nearly there",
  ]);
});
