import type { Field } from "./fields";

// What each source calls its fields. Names are compared without letter case, spaces or punctuation.

interface Source {
  /** Its names hold only in a table that has all of these columns, and there they come first. */
  marks?: string;
  /** For each field, its names in order of preference. */
  names: Partial<Record<Field, string>>;
  /** Columns that do not hold what their names suggest. */
  misleading?: string;
}

export const SOURCES: Record<string, Source> = {
  "Yelp's releases, and tables made from them": {
    names: {
      business_id: "biz_id restaurant_id place_id",
      user_id: "reviewer_id author_id",
      text: "review_text text_review review review_body review_content tip_text tip comment",
      stars: "review_stars stars_review review_rating rating star star_rating",
      date: "review_date date_review tip_date dates checkin_dates created_at time_created timestamp datetime",
      useful: "votes.useful review_useful useful_review useful_votes",
      funny: "votes.funny review_funny funny_review funny_votes",
      cool: "votes.cool review_cool cool_review cool_votes",
      compliment_count: "likes",
      address: "full_address",
      postal_code: "zip_code zip postcode",
      latitude: "lat",
      longitude: "lon lng long",
      is_open: "open",
      categories: "category",
      attributes: "features",
      hours: "working_days",
      price: "price_range",
    },
  },
  "Spreadsheets and scrapes": {
    names: {
      business_name: "restaurant business hotel store shop branch venue outlet establishment company product",
      business_stars:
        "avg_rating average_rating mean_rating overall_rating aggregate_rating avg_stars average_score avg_score",
      user_name: "reviewer author user customer guest",
      title: "headline summary subject",
      useful: "helpful_votes helpful_count",
      address: "street_address street",
      city: "town locality",
      state: "province state_code",
      review_count: "reviews_count num_reviews number_of_reviews total_reviews rating_count",
      cuisines: "cuisine cuisine_style cuisine_type",
      price: "price_level",
    },
  },
  "Yelp's API": { names: { address: "address1" } },
  "Google Business Profile and Takeout": {
    names: {
      date: "createTime",
      user_name: "reviewer.displayName",
      address: "addressLines",
      state: "administrativeArea",
      categories: "primaryCategory.displayName categories.primaryCategory.displayName",
    },
  },
  "Google Places": {
    names: {
      text: "text.text",
      date: "publishTime",
      name: "displayName.text",
      user_name: "authorAttribution.displayName",
      address: "formatted_address",
      review_count: "user_ratings_total userRatingCount",
      categories: "types",
    },
  },
  "Google Local's reviews": {
    marks: "gmap_id user_id",
    names: { business_id: "gmap_id", user_name: "name", date: "time" },
  },
  "Google Local's places": {
    marks: "gmap_id",
    names: { business_id: "gmap_id", review_count: "num_of_reviews" },
    misleading: "state",
  },
  SerpApi: {
    names: {
      text: "comment.text",
      name: "search_information.business",
      user_id: "user.contributor_id",
      categories: "place_info.type",
      review_count: "place_info.reviews",
    },
  },
  "SerpApi's Google reviews": { marks: "iso_date", names: { text: "snippet", date: "iso_date" } },
  "Apify's Google Maps": {
    marks: "title totalScore",
    names: {
      business_name: "title",
      business_stars: "totalScore",
      date: "publishedAtDate",
      useful: "likesCount",
      categories: "categories categoryName",
      is_closed: "permanentlyClosed",
    },
  },
  Outscraper: {
    marks: "author_title",
    names: {
      user_name: "author_title",
      date: "review_timestamp review_datetime_utc",
      useful: "review_likes",
    },
  },
  TripAdvisor: { names: { date: "published_date" } },
  Amazon: {
    names: {
      business_id: "parent_asin asin product_id",
      user_id: "customer_id",
      user_name: "ProfileName",
      date: "unixReviewTime",
      useful: "helpful_vote HelpfulnessNumerator",
    },
  },
  "Amazon's reviews to 2018": { marks: "asin overall", names: { stars: "overall", useful: "vote" } },
  "Google Play": {
    marks: "reviewId thumbsUpCount",
    names: { text: "content", stars: "score", date: "at", useful: "thumbsUpCount" },
  },
};

/** A word before or after a field's name that says whose it is, as in `hotel_name` or `user.id`. */
export const OWNERS = {
  review: "reviews?",
  business: "business|biz|restaurant|place_?info|place|location|hotel|store|venue|company|product",
  user: "user|reviewer|author",
};

/** Objects that only gather fields, so that `coordinates.latitude` is `latitude`. */
export const GATHERINGS =
  "place_info search_information search_parameters location geometry coordinates gps_coordinates latlng geo address address_obj storefrontAddress feedback reactions";

/** Yelp's attributes, which a flattened table may hold without `attributes.` before them. */
export const ATTRIBUTES = `AcceptsInsurance AgesAllowed Alcohol Ambience BYOB BYOBCorkage BestNights BikeParking
  BusinessAcceptsBitcoin BusinessAcceptsCreditCards BusinessParking ByAppointmentOnly Caters CoatCheck Corkage
  DietaryRestrictions DogsAllowed DriveThru GoodForDancing GoodForKids GoodForMeal HairSpecializesIn HappyHour HasTV Music
  NoiseLevel Open24Hours OutdoorSeating RestaurantsAttire RestaurantsCounterService RestaurantsDelivery
  RestaurantsGoodForGroups RestaurantsPriceRange2 RestaurantsReservations RestaurantsTableService RestaurantsTakeOut
  Smoking WheelchairAccessible WiFi`;

/** Parts of names that settle nothing alone, and count where a column's content fits too. */
export const HINTS = {
  text: /review|comment|feedback|opini|text|body|content|message|remark|snippet|avis|rese[nñ]a|recension|kommentar|评论/i,
  reply: /repl[yi]|respon|answer|owner|(^|\.)resp\b|réponse|respuesta|antwort/i,
  /** Prose that is no review. */
  aside: /title|headline|summary|descri|about|address|categor|highlight|hours|dish|menu|tags|name$/i,
  overall: /^(overall|score|total.?score)$|overall/i,
  stars:
    /rat(e|ing)|score|star|grade|label|mark|note|bubble|point|bewertung|stern|calific|puntua|estrell|voto|评分/i,
  /** Small numbers that are no rating. */
  count:
    /help|like|vote[sd]|count|num|thumb|photo|image|index|unnamed|^$|id$|year|month|day|\bage|price|cost|level|rank|position|page|size|guests|nights|version|reviews$|^(user|reviewer|author)\./i,
  average: /av(era)?g|mean|aggregate/i,
  written: /review|creat|publi|post|writ|submit|^date$/i,
  /** Dates that are not the day a review was written. */
  otherDate: /updat|edit|modif|crawl|scrap|added|seen|export|since|join|birth|^business\./i,
  /** A business's name, or else its reviewer's name or home. */
  place:
    /^(name|site|item|app|brand)$|(\b|_)(location|place|branch|store|restaurant|hotel|property|listing|airline)(\?|$| (did|do|visited)\b)/i,
  ofReviewer: /user|reviewer|author|guest|customer|profile|home|image|photo|avatar/i,
};
