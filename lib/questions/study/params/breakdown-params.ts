import { decimal, whole } from "@/lib/runtime/params";
import { NORTH_FROM, URBAN_FROM } from "@/lib/study/grouping/breakdown-names";

export const thresholdParams = {
  northFrom: decimal(-90, 90).default(NORTH_FROM).describe("The latitude at which the north starts"),
  urbanFrom: whole(1).default(URBAN_FROM).describe("How many businesses in the data make a city urban"),
};

export const minReviews = whole(0).default(1).describe("Set aside groups with fewer reviews");
