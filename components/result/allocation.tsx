import type { ReactNode } from "react";
import { Table } from "@/components/ui/table";
import type { AllocationLine } from "@/lib/advice/allocation";
import type { Investment } from "@/lib/advice/investments";
import { money, percent } from "@/lib/locale/formats";
import { heldLines } from "@/lib/presentation/outlook";

export function AssetName({ asset, colour }: Pick<AllocationLine, "asset" | "colour">): ReactNode {
  return (
    <span className="inline-flex items-baseline gap-2">
      <span aria-hidden className="size-2.5 shrink-0 rounded-xs" style={{ background: colour }} />
      {asset}
    </span>
  );
}

export function AllocationBar({
  lines,
  thin = false,
}: {
  lines: AllocationLine[];
  thin?: boolean;
}): ReactNode {
  const held = lines.filter(({ share }) => share > 0);
  const description = held.map(({ asset, share }) => `${asset} ${percent(share)}`).join(", ");
  return (
    <div
      role="img"
      aria-label={description}
      title={description}
      className={`flex gap-0.5 overflow-hidden ${thin ? "h-2.5 rounded-xs" : "h-9 rounded-lg"}`}
    >
      {held.map(({ colour, share }, k) => (
        <div key={k} style={{ flexGrow: 1000 * share, background: colour }} />
      ))}
    </div>
  );
}

type Line = AllocationLine & Partial<Investment>;

function InvestmentName({ asset, colour, title = asset, fund }: Line): ReactNode {
  const about = fund && [
    !title.startsWith(fund.name) && fund.name,
    fund.fee === null ? "Fee not stated" : `${percent(fund.fee, 2)} a year`,
  ];
  return (
    <>
      <AssetName asset={title} colour={colour} />
      {about && (
        <span className="block pl-4.5 text-xs text-muted">{about.filter(Boolean).join(" · ")}</span>
      )}
    </>
  );
}

export function Allocation({ lines, currency }: { lines: Line[]; currency: string }): ReactNode {
  const held = heldLines(lines);
  const whole = {
    asset: "Total",
    colour: "",
    share: 1,
    shareText: percent(1),
    amount: held.reduce((sum, line) => sum + line.amount, 0),
  };
  const emphasise = (line: AllocationLine, text: string): ReactNode =>
    line === whole ? <strong className="font-semibold">{text}</strong> : text;
  return (
    <>
      <AllocationBar lines={lines} />
      <Table
        caption="The allocation"
        rows={[...held, whole]}
        columns={[
          {
            header: "Investment",
            cell: (line) =>
              line === whole ? emphasise(line, line.asset) : <InvestmentName {...line} />,
          },
          { header: "Share", numeric: true, cell: (line) => emphasise(line, line.shareText) },
          {
            header: "Amount",
            numeric: true,
            cell: (line) => emphasise(line, money(line.amount, currency)),
          },
        ]}
      />
    </>
  );
}
