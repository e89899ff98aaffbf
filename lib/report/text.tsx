import { Text, View, type Styles } from "@react-pdf/renderer";
import { Children, type ReactNode } from "react";
import { ACCENT, MUTED } from "@/lib/format/colours";
import { fontsFor, printable } from "./fonts";

export type Style = Styles[string];

const LOOKS = {
  plain: { fontSize: 9.5, lineHeight: 1.45 },
  strong: { fontSize: 9.5, lineHeight: 1.45, fontWeight: 700 },
  small: { fontSize: 8, lineHeight: 1.4, color: MUTED },
  large: { fontSize: 12, lineHeight: 1.4 },
  heading: { fontSize: 13, lineHeight: 1.3, fontWeight: 700, color: ACCENT },
  title: { fontSize: 22, lineHeight: 1.2, fontWeight: 700 },
} satisfies Styles;

interface WordsProps {
  look?: keyof typeof LOOKS;
  style?: Style;
  children: ReactNode;
}

/** All of the report's text passes through here, so none of it can print as the wrong character. */
export function Words({ look = "plain", style = {}, children }: WordsProps): ReactNode {
  const text = printable(Children.toArray(children).join(""));
  return <Text style={[LOOKS[look], { fontFamily: fontsFor(text) }, style]}>{text}</Text>;
}

interface SectionProps {
  title: string;
  startsPage?: boolean;
  children: ReactNode;
}

export function Section({ title, startsPage = false, children }: SectionProps): ReactNode {
  // Side by side, since the renderer never moves a first child to the next page for want of room.
  return (
    <>
      <View break={startsPage} wrap={false} minPresenceAhead={100} style={{ marginBottom: 7 }}>
        <Words look="heading">{title}</Words>
      </View>
      <View style={{ paddingBottom: 18, gap: 7 }}>{children}</View>
    </>
  );
}

export function Note({ children }: { children: string }): ReactNode {
  return (
    <View wrap={false} style={{ borderLeftWidth: 2, borderColor: ACCENT, paddingLeft: 8 }}>
      <Words>{children}</Words>
    </View>
  );
}
