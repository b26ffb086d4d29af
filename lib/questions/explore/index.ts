import { attributeGaps, attributeRatings } from "./attributes";
import { business, businessPeers, businessRatings } from "./business";
import { businessGroups, ratingBySize } from "./business-groups";
import { businessThemes, businessWords } from "./business-talk";
import { checkinDates, checkinHours, peakHours } from "./checkins";
import { filterValues, leftOutBusinesses } from "./filter-values";
import { findBusiness } from "./find-business";
import { influencerFavourites } from "./influencer-favourites";
import { influencers } from "./influencers";
import { ingestNotes, profile, sources } from "./quality";
import { reviewGroups } from "./review-groups";
import { reviewTotals } from "./review-totals";
import { searchReviews, searchTips } from "./search";
import { mostTipped, tipYears } from "./tips";
import { topRated } from "./top-rated";
import { userGroups } from "./user-groups";
import { usersByAverage } from "./users-by-average";
import { cuisineWords, reviewWords } from "./words";

export const exploreQuestions = [
  reviewTotals,
  topRated,
  influencers,
  influencerFavourites,
  usersByAverage,
  searchReviews,
  searchTips,
  businessGroups,
  ratingBySize,
  attributeRatings,
  attributeGaps,
  reviewGroups,
  reviewWords,
  cuisineWords,
  userGroups,
  checkinHours,
  checkinDates,
  peakHours,
  tipYears,
  mostTipped,
  findBusiness,
  business,
  businessPeers,
  businessRatings,
  businessThemes,
  businessWords,
  profile,
  ingestNotes,
  sources,
  filterValues,
  leftOutBusinesses,
] as const;
