import { attributeGaps, attributeRatings } from "./attributes";
import { businessGroups, ratingBySize } from "./business-groups";
import { checkinDates, checkinHours, peakHours } from "./checkins";
import { filterValues, leftOutBusinesses } from "./filter-values";
import { business, businessPeers, businessRatings, businessStanding } from "./one-business/business";
import { businessAdvice, businessDishes, businessTrends } from "./one-business/business-advice";
import { businessThemes, businessWords } from "./one-business/business-talk";
import { findBusiness } from "./one-business/find-business";
import { ingestNotes, profile, sources } from "./quality";
import { reviewGroups } from "./review-groups";
import { influencerFavourites } from "./stock/influencer-favourites";
import { influencers } from "./stock/influencers";
import { reviewTotals } from "./stock/review-totals";
import { topRated } from "./stock/top-rated";
import { usersByAverage } from "./stock/users-by-average";
import { searchReviews, searchTips } from "./text/search";
import { cuisineWords, reviewWords } from "./text/words";
import { mostTipped, tipYears } from "./tips";
import { userGroups } from "./user-groups";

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
  businessAdvice,
  businessTrends,
  businessDishes,
  businessStanding,
  profile,
  ingestNotes,
  sources,
  filterValues,
  leftOutBusinesses,
] as const;
