import type { Metadata } from "next";

export { UsersPage as default } from "@/components/explore/users-page";

export const metadata: Metadata = { title: "Users" };
