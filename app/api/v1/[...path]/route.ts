import { serveApi } from "@/lib/server/web/api/serve";

export {
  serveApi as DELETE,
  serveApi as GET,
  serveApi as PATCH,
  serveApi as POST,
  serveApi as PUT,
};
