import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { sendEmail } from "./send-email";

export const emailTasks: TaskList = {
  "send-email": async (payload, { job }) => {
    const { firmId, emailId } = z.object({ firmId: id, emailId: id }).parse(payload);
    await sendEmail({ id: emailId, firmId }, job.attempts >= job.max_attempts);
  },
};
