import {
  BookOpenCheck,
  GitCompareArrows,
  Inbox,
  KeyRound,
  LayoutDashboard,
  type LucideIcon,
  Search,
  Upload,
} from "lucide-react";
import { type ComponentType, lazy } from "react";
import { Access } from "../access/Access";
import type { Role } from "../api/types";
import { WhyNot } from "../compare/WhyNot";
import { Load } from "../load/Load";
import { Overview } from "../overview/Overview";
import { Review } from "../review/Review";
import { SearchPage } from "../search/SearchPage";

export interface View {
  path: string;
  /** The paths that belong to the view, if it has several. */
  pattern?: string;
  label: string;
  icon: LucideIcon;
  needs: Role;
  component: ComponentType;
}

const Rules = lazy(async () => ({ default: (await import("../rules/Rules")).Rules }));

export const views: View[] = [
  { path: "/", label: "Overview", icon: LayoutDashboard, needs: "reader", component: Overview },
  { path: "/review", label: "Review", icon: Inbox, needs: "reader", component: Review },
  { path: "/search", label: "Search", icon: Search, needs: "reader", component: SearchPage },
  { path: "/why", label: "Why not?", icon: GitCompareArrows, needs: "reader", component: WhyNot },
  { path: "/rules", pattern: "/rules/:tab?", label: "Rules", icon: BookOpenCheck, needs: "reader", component: Rules },
  { path: "/load", label: "Load a file", icon: Upload, needs: "writer", component: Load },
  { path: "/access", label: "Access", icon: KeyRound, needs: "admin", component: Access },
];
