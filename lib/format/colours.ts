export const INK = "#1b2628";
export const MUTED = "#566366";
export const LINE = "#e2dfd7";
export const ACCENT = "#0e5a61";
/** For the one series that a chart sets against the accent. */
export const CONTRAST = "#b07a1c";
export const LOSS = "#a8431f";

const CASH = "#b9b4a6";
const ASSETS = [
  ACCENT,
  "#d09a3c",
  "#6a7fb5",
  "#8a4f76",
  "#7fa876",
  "#c76a4c",
  "#5fb0b5",
  "#3c4670",
  "#d59aa8",
  "#6f6432",
  "#e3cb6b",
  "#a9c4e0",
  "#7a4a2b",
];

/** Apart from the market's, which its own assets may have used up. */
const KEPT = ["#4a3228", "#9c8bd0", "#a3284b", "#4f8f3a"];

/** By its place in the market, so that an asset keeps its colour on every screen and report. */
export function assetColour(assets: readonly string[], index: number): string {
  if (assets[index].endsWith(" (kept)")) return KEPT[(assets.length - 1 - index) % KEPT.length];
  return assets[index] === "Cash" ? CASH : ASSETS[index % ASSETS.length];
}
