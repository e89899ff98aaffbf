import { serveApi } from "@/lib/server/api/serve";

export {
  serveApi as DELETE,
  serveApi as GET,
  serveApi as PATCH,
  serveApi as POST,
  serveApi as PUT,
};
