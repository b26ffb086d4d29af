import { respond } from "@/lib/server/gateway";

export const dynamic = "force-dynamic";

export { respond as GET, respond as POST, respond as PUT, respond as PATCH, respond as DELETE };
