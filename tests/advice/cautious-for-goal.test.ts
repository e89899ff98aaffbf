import { bolderRemedy } from "@/lib/advice/cautious-for-goal";

const AIM = 0.8;
const at = (level, chance) => ({ level, chance });

test.each([
  ["a cautious mix that falls short", at(40, 0.5), at(60, 0.6), true],
  ["a balanced one", at(41, 0.5), at(60, 0.6), false],
  ["one that more risk helps too little", at(40, 0.5), at(60, 0.59), false],
  ["one just short of the aim", at(20, 0.79), at(60, 0.95), true],
  ["one that reaches the aim", at(20, 0.8), at(60, 0.95), false],
  ["one that less risk would help", at(30, 0.5), at(10, 0.9), false],
])("%s", (_, own, other, isFlagged) => {
  expect(bolderRemedy(own, [other], AIM)).toEqual(isFlagged ? other : null);
});

test("the mildest mix that reaches the aim is named, or else the likeliest", () => {
  const mixes = [at(40, 0.7), at(50, 0.82), at(60, 0.9)];
  expect(bolderRemedy(at(20, 0.4), mixes, AIM).level).toBe(50);
  expect(bolderRemedy(at(20, 0.4), mixes, 0.95).level).toBe(60);
});
