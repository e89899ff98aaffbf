import type { TaskList } from "graphile-worker";

export const marketTasks: TaskList = {};
