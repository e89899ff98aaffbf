import { View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { LINE, MUTED } from "@/lib/format/colours";
import type { Report } from "@/lib/presentation/report";
import { useLook } from "../look";
import { Words } from "../text";

export function Signatures({ report, children }: { report: Report; children: string }): ReactNode {
  const { comparison, advisorName, firmName } = report;
  const { people } = comparison;
  const { scale } = useLook();
  const i = people.length > 1 ? "We" : "I";
  return (
    <View wrap={false} style={{ padding: 12 * scale, borderWidth: 0.75, borderColor: LINE }}>
      <Words>
        {children} {i} understand that the money can fall in value.
      </Words>
      <View style={{ flexDirection: "row", gap: 18, marginTop: 34 * scale }}>
        {[...people, `${advisorName}, for ${firmName}`].map((name, k) => (
          <View
            key={k}
            style={{
              flex: 1,
              flexDirection: "row",
              gap: 6,
              paddingTop: 3,
              borderTopWidth: 0.5,
              borderColor: MUTED,
            }}
          >
            <Words look="small" style={{ flex: 2 }}>
              {name}
            </Words>
            <Words look="small" style={{ flex: 1 }}>
              Date
            </Words>
          </View>
        ))}
      </View>
    </View>
  );
}
