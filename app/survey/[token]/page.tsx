import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Branded, FirmFooter } from "@/components/firm/branded";
import { FirmMark } from "@/components/firm/firm-mark";
import { Survey } from "@/components/survey/survey";
import { FirmConventions } from "@/components/ui/firm-conventions";
import { isBallastError } from "@/lib/errors";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { firmOfLink } from "@/lib/server/survey/link-firm";
import type { PageProps } from "@/lib/server/web/http/page";

export const metadata: Metadata = { title: "Your investment survey" };

export default async function SurveyPage({ params }: PageProps): Promise<ReactNode> {
  const { token } = await params;
  const [survey, firm] = await Promise.all([getSurvey(token), firmOfLink(token)]).catch(
    (error: unknown) => {
      if (isBallastError(error) && error.code === "not_found") notFound();
      throw error;
    },
  );
  return (
    <FirmConventions locale={firm.locale} timeZone={firm.timeZone}>
      <Branded colour={firm.colour}>
        <Survey
          token={token}
          initial={survey}
          mark={<FirmMark {...firm} />}
          footer={<FirmFooter {...firm} />}
        />
      </Branded>
    </FirmConventions>
  );
}
