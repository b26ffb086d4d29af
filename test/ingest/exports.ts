import { jsonLines } from "./samples/packing";

// Invented records, in the shapes that other sites export.

const takeoutPage = (location, reviews) =>
  JSON.stringify(
    {
      reviews: reviews.map(([id, starRating, day, comment, reply]) => ({
        reviewer: { displayName: `Guest ${id}` },
        starRating,
        comment,
        createTime: `${day}T12:00:00.25Z`,
        updateTime: "2026-09-01T00:00:00Z",
        reviewReply: reply && { comment: reply, updateTime: "2026-09-02T00:00:00Z" },
        name: `accounts/5/locations/${location}/reviews/${id}`,
      })),
    },
    null,
    2,
  );

export const TAKEOUT = {
  "Takeout/account-5/location-31/data.json": JSON.stringify({
    name: "locations/31",
    title: "Tin Wok",
    categories: { primaryCategory: { displayName: "Sichuan restaurant" } },
    storefrontAddress: { addressLines: ["4 Dock Rd"], locality: "Boise", administrativeArea: "ID" },
  }),
  "Takeout/account-5/location-31/reviews.json": takeoutPage(31, [
    [
      "a",
      "FIVE",
      "2026-01-04",
      "The dumplings were superb.",
      "We are sorry about the awful noise that night.",
    ],
    ["b", "ONE", "2026-02-05", "Die Suppe war salzig.\n\n(Translated by Google)\nThe broth was salty."],
  ]),
  "Takeout/account-5/location-31/reviews-2.json": takeoutPage(31, [["c", "THREE", "2026-03-06"]]),
  "Takeout/account-5/location-32/reviews.json": takeoutPage(32, [
    [
      "d",
      "TWO",
      "2026-04-07",
      "(Translated by Google) We waited an hour.\n\n(Original)\nEsperamos una hora.",
    ],
  ]),
};

const [GOOD, BAD] = ["The dumplings were superb.", "We waited an hour for cold rice."];
const [JANUARY, MAY] = [Date.UTC(2021, 0, 14), Date.UTC(2021, 4, 3)];
const both = (write) => [write(5, GOOD, JANUARY, 1), write(2, BAD, MAY, 2)];
const iso = (time) => new Date(time).toISOString();
const csv = (header, write) => `${header}\n${both(write).join("\n")}\n`;
const inWords = (time) => new Date(time).toLocaleDateString("en-US", { dateStyle: "long", timeZone: "UTC" });

/** Each holds these two reviews, of one business. */
export const TWO_REVIEWS = [
  [5, "2021-01-14", GOOD],
  [2, "2021-05-03", BAD],
];

const TIN_WOK = { name: "Tin Wok" };
const IN_BOISE = { ...TIN_WOK, city: "Boise", state: "ID" };
const CHINESE = { ...IN_BOISE, cuisine: "Chinese" };

/** The files, and what they say of the business. */
export const EXPORTS = {
  "Google Local": [
    {
      meta: jsonLines([
        {
          ...{ name: "Tin Wok", address: "Tin Wok, 4 Dock Rd, Boise, ID 83702", gmap_id: "0x5:0xf" },
          ...{ category: ["Chinese restaurant"], avg_rating: 3.6, price: "$$$", state: "Open ⋅ Closes 9PM" },
          hours: [
            ["Monday", "11:30AM–2PM, 5–9PM"],
            ["Tuesday", "Closed"],
          ],
        },
      ]),
      review: jsonLines(
        both((rating, text, time, n) => ({
          user_id: `9${n}`,
          name: `Guest ${n}`,
          time,
          rating,
          text,
          resp: n > 1 ? { time, text: "Do come back to us." } : null,
          gmap_id: "0x5:0xf",
        })),
      ),
    },
    { ...CHINESE, stars: 3.6, price: 3, address: "4 Dock Rd", hours: '{"Monday":"11:30-21:00"}' },
  ],
  "Google Places": [
    {
      a: JSON.stringify({
        result: {
          ...{
            name: "Tin Wok",
            place_id: "p1",
            rating: 3.6,
            formatted_address: "4 Dock Rd, Boise, ID 83702, USA",
            types: ["chinese_restaurant"],
            geometry: { location: { lat: 43.6, lng: -116.2 } },
          },
          reviews: both((rating, text, time) => ({
            author_name: "A guest",
            rating,
            text,
            time: time / 1000,
            relative_time_description: "a year ago",
          })),
        },
        status: "OK",
      }),
    },
    { ...CHINESE, stars: 3.6, latitude: 43.6 },
  ],
  "Google's newer Places": [
    {
      a: JSON.stringify({
        ...{ displayName: { text: "Tin Wok" }, rating: 3.6, priceLevel: "PRICE_LEVEL_MODERATE" },
        reviews: both((rating, text, time, n) => ({
          name: `places/p1/reviews/${n}`,
          rating,
          text: { text },
          originalText: { text: "Eine ganz andere Sprache." },
          publishTime: iso(time),
        })),
      }),
    },
    { ...TIN_WOK, stars: 3.6, price: 2 },
  ],
  "SerpApi's Google reviews": [
    {
      a: JSON.stringify({
        place_info: {
          title: "Tin Wok",
          address: "4 Dock Rd, Boise, ID 83702",
          rating: 3.6,
          type: "Chinese restaurant",
        },
        topics: [{ keyword: "rice", mentions: 2 }],
        reviews: both((rating, snippet, time) => ({
          rating,
          date: "3 years ago",
          iso_date: iso(time),
          snippet,
          user: { name: "A guest", reviews: 4 },
          details: { food: 1 },
          response: { snippet: "Thanks for the kind words." },
        })),
      }),
    },
    { ...CHINESE, stars: 3.6 },
  ],
  "SerpApi's Yelp reviews": [
    {
      a: JSON.stringify({
        search_parameters: { place_id: "p1" },
        search_information: { business: "Tin Wok" },
        review_languages: [{ hl: "en" }],
        reviews: both((rating, text, time) => ({
          rating,
          comment: { text },
          date: iso(time),
          user: { address: "Reno, NV" },
        })),
      }),
    },
    { ...TIN_WOK, city: null },
  ],
  "Yelp's API": [
    {
      a: JSON.stringify({
        businesses: [
          {
            id: "p1",
            name: "Tin Wok",
            is_closed: true,
            price: "$",
            categories: [{ alias: "dimsum", title: "Dim Sum" }],
            coordinates: { latitude: 43.6 },
            location: { city: "Boise", state: "ID" },
          },
        ],
      }),
      b: JSON.stringify({
        reviews: both((rating, text, time) => ({ rating, text, time_created: iso(time), business_id: "p1" })),
      }),
    },
    { ...CHINESE, is_open: 0, price: 1, latitude: 43.6 },
  ],
  Apify: [
    {
      a: JSON.stringify(
        both((stars, text, time, n) => ({
          title: "Tin Wok",
          totalScore: 3.6,
          city: "Boise",
          state: "ID",
          categoryName: "Chinese restaurant",
          name: `Guest ${n}`,
          placeId: "p1",
          reviewId: `${n}`,
          rating: null,
          stars,
          text,
          publishedAtDate: iso(time),
          responseFromOwnerText: "Thank you for writing to us.",
        })),
      ),
    },
    { ...CHINESE, stars: 3.6 },
  ],
  Outscraper: [
    {
      a: csv(
        "name,rating,author_title,review_text,owner_answer,review_rating,review_timestamp",
        (stars, text, time, n) =>
          `Tin Wok,3.6,Guest ${n},${text},Thank you for coming.,${stars},${time / 1000}`,
      ),
    },
    { ...TIN_WOK, stars: 3.6 },
  ],
  "hotel reviews in dotted columns": [
    {
      a: csv(
        "id,name,city,province,reviews.date,reviews.rating,reviews.text,reviews.title,reviews.userCity",
        (stars, text, time) => `h1,Tin Wok,Boise,ID,${iso(time)},${stars},${text},My stay,Reno`,
      ),
    },
    { ...IN_BOISE, id: "h1" },
  ],
  TripAdvisor: [
    {
      a: csv(
        "Restaurant,Title,Review,Rating,Date",
        (stars, text, time) => `Tin Wok,A visit,${text},${stars}0,"Reviewed ${inWords(time)}"`,
      ),
    },
    TIN_WOK,
  ],
  Zomato: [
    {
      a: 'Name,Cost,Cuisines\nTin Wok,"1,500","Momos, South Indian"\n',
      b: csv(
        "Restaurant,Reviewer,Review,Rating,Time",
        (stars, text, time, n) =>
          `TIN WOK,Guest ${n},${text},${stars},${new Date(time).toLocaleDateString("en-US", { timeZone: "UTC" })} 0:00`,
      ),
    },
    { ...TIN_WOK, cuisine: "Indian" },
  ],
  "a business file with ids, and reviews with only names": [
    {
      a: csv("Store,Stars,Text,Date", (stars, text, time) => `Tin Wok,${stars},${text},${iso(time)}`),
      b: "business_id,name,city,state\nb7,Tin Wok,Boise,ID\n",
    },
    { ...IN_BOISE, id: "b7" },
  ],
  "Amazon to 2018": [
    {
      a: jsonLines(
        both((overall, reviewText, time) => ({
          overall,
          reviewTime: "01 2, 2003",
          asin: "X9",
          reviewText,
          summary: "It came in a box.",
          unixReviewTime: time / 1000,
        })),
      ),
    },
    { id: "X9" },
  ],
  "Amazon's fine foods": [
    {
      a: csv(
        "Id,ProductId,UserId,HelpfulnessNumerator,HelpfulnessDenominator,Score,Time,Summary,Text",
        (stars, text, time, n) => `${n},X9,U${n},1,3,${stars},${time / 1000},Hm,${text}`,
      ),
    },
    { id: "X9" },
  ],
  "an owner's own sheet": [
    {
      a: `Guest book,,,\n,,,\n${csv("Location,When,Mark,What they said", (stars, text, time) => `Tin Wok,${iso(time).slice(0, 10)},${stars},${text}`)}Average,,3.5,\n`,
    },
    TIN_WOK,
  ],
  "a survey": [
    {
      a: csv(
        "Timestamp,Which branch did you visit?,How would you rate it?,Tell us more",
        (stars, text, time) => `${iso(time)},Tin Wok,${stars},${text}`,
      ),
    },
    TIN_WOK,
  ],
  "a scrape that has only the page's address": [
    {
      a: csv(
        "Page,Rating,Date,Review",
        (stars, text, time) => `https://food.example/biz/tin-wok,${stars},${iso(time)},${text}`,
      ),
    },
    { id: "https://food.example/biz/tin-wok" },
  ],
  "unfamiliar names beside a place's columns": [
    {
      a: csv(
        "name,city,state,categories,Tag,Urteil,Wortlaut",
        (stars, text, time) => `Tin Wok,Boise,ID,Cantonese,${iso(time)},${stars},${text}`,
      ),
    },
    CHINESE,
  ],
};
