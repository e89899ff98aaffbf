import { STATUSES, type Status } from "./attention";

/** The sessions that a goal points to. Any other that is open has been superseded. */
export interface CurrentSessions {
  approvedSessionId: string | null;
  draftSessionId: string | null;
  surveySessionId: string | null;
}

export interface SessionInGoal {
  id: string;
  /** A partner's session stands as their household's does. */
  jointSessionId: string | null;
  status: Status;
  goal: CurrentSessions;
}

/** The session whose mix is monitored: the approved one, or the draft until there is one. */
export function watchedSessionId(goal: CurrentSessions): string | null {
  return goal.approvedSessionId ?? goal.draftSessionId;
}

export const holdsApproval = ({ id, goal }: SessionInGoal): boolean =>
  goal.approvedSessionId === id;

export const holdsDraft = ({ id, goal }: SessionInGoal): boolean => goal.draftSessionId === id;

export function isSuperseded({ id, jointSessionId, status, goal }: SessionInGoal): boolean {
  const current = [goal.approvedSessionId, goal.draftSessionId, goal.surveySessionId];
  return status !== "closed" && !current.includes(jointSessionId ?? id);
}

export const STAGES = { ...STATUSES, superseded: "Superseded" } as const;

/** What a session is called wherever it is listed. Only one of a goal's is ever "approved". */
export function stageOf(session: SessionInGoal): keyof typeof STAGES {
  if (holdsApproval(session)) return "approved";
  return isSuperseded(session) ? "superseded" : session.status;
}
