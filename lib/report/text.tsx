import { Text, View, type Styles } from "@react-pdf/renderer";
import { Children, type ReactNode } from "react";
import { CONTRAST, MUTED } from "@/lib/format/colours";
import { fontsFor, printable, SERIF } from "./fonts";
import { useLook } from "./look";

export type Style = Styles[string];

const LOOKS = {
  plain: { fontSize: 9, lineHeight: 1.45 },
  strong: { fontSize: 9, lineHeight: 1.45, fontWeight: 700 },
  small: { fontSize: 7.5, lineHeight: 1.4, color: MUTED },
  fine: { fontSize: 7, lineHeight: 1.35, color: MUTED },
  large: { fontSize: 11, lineHeight: 1.4 },
  heading: { fontSize: 13.5, lineHeight: 1.25, fontFamily: SERIF },
  figure: { fontSize: 17, lineHeight: 1.25, fontFamily: SERIF },
  title: { fontSize: 24, lineHeight: 1.2, fontFamily: SERIF },
} satisfies Styles;

interface WordsProps {
  look?: keyof typeof LOOKS;
  style?: Style;
  children: ReactNode;
}

/** All of the report's text passes through here, so none of it can print as the wrong character. */
export function Words({ look = "plain", style = {}, children }: WordsProps): ReactNode {
  const { accent, scale } = useLook();
  const text = printable(Children.toArray(children).join(""));
  const set = {
    fontFamily: fontsFor(text, "fontFamily" in LOOKS[look]),
    fontSize: LOOKS[look].fontSize * scale,
    ...((look === "heading" || look === "figure") && { color: accent }),
  };
  return <Text style={[LOOKS[look], set, style]}>{text}</Text>;
}

interface SectionProps {
  title: string;
  isTight?: boolean;
  children: ReactNode;
}

/** It may run over a page's end. */
export function Section({ title, isTight, children }: SectionProps): ReactNode {
  // Side by side, since the renderer never moves a first child to the next page for want of room.
  return (
    <>
      <View
        wrap={false}
        minPresenceAhead={isTight ? 40 : 100}
        style={{ marginBottom: isTight ? 3 : 7 }}
      >
        <Words look="heading">{title}</Words>
      </View>
      <View style={isTight ? { paddingBottom: 10, gap: 3 } : { paddingBottom: 18, gap: 7 }}>
        {children}
      </View>
    </>
  );
}

export function Note({ children }: { children: string }): ReactNode {
  return (
    <View wrap={false} style={{ borderLeftWidth: 2, borderColor: CONTRAST, paddingLeft: 8 }}>
      <Words>{children}</Words>
    </View>
  );
}
