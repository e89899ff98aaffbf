import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import type { Option } from "@/lib/elicitation/question";
import { gain } from "@/lib/locale/formats";
import { optionRows, shareGained, sharedScale, spellOut } from "@/lib/presentation/answers";
import { barExtent, type Scale } from "@/lib/presentation/scale";

const PIXELS_A_CHANCE = 56;
const THINNEST = 2;
const THICKEST = 28;

interface OptionPictureProps {
  option: Option;
  scale: Scale;
  /** The sum that was at stake, of which each outcome is also given as a percentage. */
  amount: number;
  currency: string;
  /** For a question of few outcomes, which leaves room for larger type. */
  isRoomy?: boolean;
}

function thicknessOf(probability: number): number {
  return Math.min(THICKEST, Math.max(THINNEST, probability * PIXELS_A_CHANCE));
}

/** A bar's length is the money and its thickness the chance, so a rare outcome looks rare. */
export function OptionPicture({
  option,
  scale,
  amount,
  currency,
  isRoomy = false,
}: OptionPictureProps): ReactNode {
  // One width for both options' figures, so that their zero lines meet.
  const figureWidth = Math.max(gain(scale.low, currency).length, gain(scale.high, currency).length);
  return (
    <span
      role="img"
      aria-label={spellOut(option, { amount, currency })}
      className={`block tabular-nums ${isRoomy ? "" : "text-sm"}`}
    >
      {optionRows(option).map(({ outcome, probability, label, year }, k) => (
        <span key={k} className="flex gap-2">
          <span
            className={`shrink-0 self-center py-0.5 text-right whitespace-nowrap text-muted ${isRoomy ? "w-19" : "w-17"}`}
          >
            {year && <span className="block font-medium text-ink">{year}</span>}
            {label}
          </span>
          <Bar value={outcome} scale={scale} thickness={thicknessOf(probability)} />
          <span
            className={`flex shrink-0 self-center text-right whitespace-nowrap ${isRoomy ? "flex-col py-1 leading-5" : "items-baseline"} ${outcome < 0 ? "text-loss" : ""}`}
          >
            <span style={{ width: `${figureWidth}ch` }} className="font-semibold">
              {gain(outcome, currency)}
            </span>
            <span className={isRoomy ? "text-sm" : "w-11 text-xs"}>
              {shareGained(outcome, amount)}
            </span>
          </span>
        </span>
      ))}
    </span>
  );
}

/** The same bars stood upright, for a question of few outcomes. */
export function UprightPicture({
  option,
  scale,
  amount,
  currency,
}: Omit<OptionPictureProps, "isRoomy">): ReactNode {
  return (
    <span
      role="img"
      aria-label={spellOut(option, { amount, currency })}
      className="flex text-center tabular-nums"
    >
      {optionRows(option).map(({ outcome, probability, label }, k) => {
        const { start, width, zero } = barExtent(outcome, scale);
        return (
          <span key={k} className="min-w-0 flex-1 leading-5">
            <span className="block text-muted">{label}</span>
            <span className="relative my-1 block h-18">
              <span
                className={`absolute left-1/2 -translate-x-1/2 ${outcome < 0 ? "rounded-b-xs bg-stripes" : "rounded-t-xs bg-gain"}`}
                style={{ bottom: start, height: width, width: thicknessOf(probability) }}
              />
              <span className="absolute inset-x-0 h-px bg-edge" style={{ bottom: zero }} />
            </span>
            <span className={`block ${outcome < 0 ? "text-loss" : ""}`}>
              <span className="font-semibold whitespace-nowrap">{gain(outcome, currency)}</span>
              <span className="block text-sm">{shareGained(outcome, amount)}</span>
            </span>
          </span>
        );
      })}
    </span>
  );
}

/** One option by itself, as in the worked example. */
export function SinglePicture(props: Omit<OptionPictureProps, "scale" | "isRoomy">): ReactNode {
  return (
    <div className="rounded-xl border border-line bg-white p-4">
      <OptionPicture {...props} scale={sharedScale([props.option])} isRoomy />
    </div>
  );
}
