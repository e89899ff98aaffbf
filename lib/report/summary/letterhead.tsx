import { Image as Picture, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { MUTED } from "@/lib/format/colours";
import { day } from "@/lib/locale/formats";
import { fitLogo, linesOf } from "@/lib/presentation/branding";
import type { Report } from "@/lib/presentation/report";
import { describeReissue } from "@/lib/presentation/summary/advice";
import { useLook } from "../look";
import { Note, Words } from "../text";
import { Block } from "./block";

const LOGO_BOX = { width: 170, height: 42 };

export function Letterhead({ firm: { logo, contact }, firmName }: Report): ReactNode {
  const { accent } = useLook();
  return (
    <View
      style={{
        flexDirection: "row",
        alignItems: "center",
        gap: 20,
        paddingBottom: 10,
        borderBottomWidth: 1.25,
        borderColor: accent,
      }}
    >
      <View style={{ flex: 1 }}>
        {logo ? (
          <Picture src={Buffer.from(logo.bytes)} style={{ ...fitLogo(logo, LOGO_BOX) }} />
        ) : (
          <Words look="figure">{firmName}</Words>
        )}
      </View>
      <View style={{ flex: 1 }}>
        {[...(logo ? [firmName] : []), ...linesOf(contact)].map((line, k) => (
          <Words
            key={k}
            look="small"
            style={{ textAlign: "right", lineHeight: 1.3, fontWeight: logo && k === 0 ? 700 : 400 }}
          >
            {line}
          </Words>
        ))}
      </View>
    </View>
  );
}

const LONGEST_TITLE = 40;

export function Title({
  kind = "Investment recommendation",
  ...report
}: Report & { kind?: string }): ReactNode {
  const { clientName, accountName, isSample, advisorName, approvedAt } = report;
  const reissue = describeReissue(report);
  return (
    <Block>
      <View>
        <Words style={{ color: MUTED }}>{kind} for</Words>
        <Words look={clientName.length > LONGEST_TITLE ? "figure" : "title"}>{clientName}</Words>
        <Words style={{ color: MUTED, marginTop: 2 }}>
          {accountName && `${accountName} · `}Approved by {advisorName} on {day(approvedAt)}
        </Words>
      </View>
      {isSample && <Note>This is a sample. The client and their answers are simulated.</Note>}
      {reissue && <Note>{reissue}</Note>}
    </Block>
  );
}
