import { Text, View, type Styles } from "@react-pdf/renderer";
import { Children, type ReactNode } from "react";
import { ACCENT, MUTED } from "@/lib/format/colours";
import { printable } from "./fonts";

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
  return <Text style={[LOOKS[look], style]}>{printable(Children.toArray(children).join(""))}</Text>;
}

interface SectionProps {
  title: string;
  /** It may run over several pages, and so starts on a new one. */
  isLong?: boolean;
  children: ReactNode;
}

export function Section({ title, isLong = false, children }: SectionProps): ReactNode {
  return (
    <View break={isLong} minPresenceAhead={20} style={{ marginBottom: 18, gap: 7 }}>
      <View minPresenceAhead={70}>
        <Words look="heading">{title}</Words>
      </View>
      {children}
    </View>
  );
}

export function Note({ children }: { children: string }): ReactNode {
  return (
    <View wrap={false} style={{ borderLeftWidth: 2, borderColor: ACCENT, paddingLeft: 8 }}>
      <Words>{children}</Words>
    </View>
  );
}
