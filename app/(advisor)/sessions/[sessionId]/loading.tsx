import type { ReactNode } from "react";
import { Waiting } from "@/components/ui/spinner";

export default function Loading(): ReactNode {
  return <Waiting>Working out the figures…</Waiting>;
}
