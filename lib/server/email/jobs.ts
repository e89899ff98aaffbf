import type { TaskList } from "graphile-worker";

export const emailTasks: TaskList = {};
