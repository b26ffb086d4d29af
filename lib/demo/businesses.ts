import { cuisinesOf } from "@/lib/taxonomy/cuisines";
import { WEEKDAYS } from "@/lib/taxonomy/weekdays";
import { CITIES, type City } from "./cities";
import type { Dice } from "./dice";
import { ASPECTS, GENERAL_ASPECTS, type Aspect } from "./phrases/aspects";
import { TRADES, type Trade } from "./trades";

export const FIRST_DAY = Date.UTC(2010, 0, 1) / 86_400_000;
export const LAST_DEMO_DAY = Date.UTC(2021, 11, 31) / 86_400_000;

export interface DemoBusiness {
  id: string;
  name: string;
  trade: Trade;
  city: City;
  /** Its side in the default test: Asia and Latin America are A, and Europe is B. */
  group?: "a" | "b";
  price: number;
  /** Its share of the reviews, in arbitrary units. */
  size: number;
  /** The rating that a visit earns before luck and the reviewer's temper, and its change over the years. */
  quality: number;
  drift: number;
  strength: Aspect;
  fault: Aspect;
  bestOffer: string;
  worstOffer: string;
  firstDay: number;
  lastDay: number;
}

const FIRST_WORDS =
  "Amber Brass Cobalt Crooked Drowsy Dapper Eager Foggy Gilded Humming Indigo Jolly Lanky Mossy Nimble Ochre Paper Quiet Russet Sleepy Tin Umber Velvet Wandering Woolly Yawning Zigzag Copper Midnight Pocket".split(
    " ",
  );
const SECOND_WORDS =
  "Abacus Badger Comet Dormouse Egret Ferret Gondola Heron Ibis Juniper Kettle Lantern Marmot Narwhal Otter Pelican Quince Radish Sparrow Thimble Umbrella Vole Walrus Yak Zeppelin Anvil Bobbin Cricket Dynamo Tortoise".split(
    " ",
  );
const STREETS = "Sample Example Placeholder Specimen Fable Figment".split(" ");

/** The first few are large and all but faultless, so that the stock queries have answers. */
const FAVOURITES = 3;

export function makeBusinesses(dice: Dice, count: number): DemoBusiness[] {
  const drawTrade = dice.weighted(TRADES.map((trade) => trade.weight));
  const drawCity = dice.weighted(CITIES.map((city) => city.weight));
  const unaligned = TRADES.filter(
    (trade) => trade.serves === "mornings" || trade.categories[0] === "Soul Food",
  );
  return Array.from({ length: count }, (_, at) => {
    const favourite = at < FAVOURITES;
    const trade = favourite ? unaligned[at % unaligned.length] : TRADES[drawTrade()];
    const region = cuisinesOf(trade.categories)[0]?.region ?? "";
    const aspects = trade.serves === "services" ? GENERAL_ASPECTS : (Object.keys(ASPECTS) as Aspect[]);
    const strength = dice.pick(aspects);
    const bestOffer = dice.pick(trade.offers);
    const quality = favourite ? 6.2 : dice.normal(4, 0.7);
    const firstDay = FIRST_DAY + Math.floor(dice.random() ** 2 * 3000);
    const closed = !favourite && dice.chance(quality < 3.5 ? 0.3 : 0.12);
    return {
      id: dice.id(),
      name: `${dice.pick(FIRST_WORDS)} ${dice.pick(SECOND_WORDS)} ${dice.pick(trade.signs)}`,
      trade,
      city: CITIES[drawCity()],
      group: region === "Europe" ? "b" : /^(Asia|Latin)/.test(region) ? "a" : undefined,
      price: Math.max(1, Math.min(4, Math.round(dice.normal(trade.price, 0.55)))),
      size: favourite
        ? 40 - 5 * at
        : Math.min(20, Math.exp(dice.normal(trade.serves === "services" ? -0.8 : 0, 1))),
      quality,
      drift: favourite ? 0 : dice.normal(0, 0.6),
      strength,
      fault: dice.pick(aspects.filter((aspect) => aspect !== strength)),
      bestOffer,
      worstOffer: dice.pick(trade.offers.filter((offer) => offer !== bestOffer)),
      firstDay,
      lastDay: closed ? firstDay + 400 + dice.below(LAST_DEMO_DAY - firstDay - 400) : LAST_DEMO_DAY,
    };
  });
}

/** The local hours at which each kind of business is busiest, and its opening hours. */
const DAYS = {
  meals: { peaks: [12.5, 19, 19], hours: "11:0-22:0" },
  mornings: { peaks: [8.5, 9, 14], hours: "6:30-17:0" },
  services: { peaks: [10.5, 15], hours: "9:0-18:0" },
};

/** The time of a visit, in UTC as in recent releases. Later years and weekends are busier. */
export function visitTime(dice: Dice, { firstDay, lastDay, trade, city }: DemoBusiness): number {
  const drawDay = () => firstDay + Math.floor(dice.random() ** 0.75 * (lastDay - firstDay));
  const first = drawDay();
  // Day 0 was a Thursday.
  const day = (first + 3) % 7 >= 4 ? first : drawDay();
  const hour = dice.normal(dice.pick(DAYS[trade.serves].peaks), 1.2);
  const month = new Date(day * 86_400_000).getUTCMonth();
  const summer = month >= 2 && month <= 9 && city.state !== "AZ";
  return Math.round(day * 86_400 + (hour + city.behind - Number(summer)) * 3600);
}

/** The business as Yelp would write it, given the ratings it received. */
export function businessRecord(dice: Dice, business: DemoBusiness, reviews: number, stars: number) {
  const { trade, city, price } = business;
  const flag = (probability: number) => (dice.chance(probability) ? "True" : "False");
  const near = (degrees: number) => Number(dice.normal(degrees, 0.004 * Math.sqrt(city.weight)).toFixed(6));
  const dining = {
    RestaurantsDelivery: flag(0.9 - 0.18 * price),
    RestaurantsTakeOut: flag(0.9),
    RestaurantsReservations: flag(0.24 * price),
    OutdoorSeating: flag(business.strength === "atmosphere" ? 0.8 : 0.35),
    GoodForKids: flag(1.1 - 0.22 * price),
    Alcohol: `u'${price > 2 ? "full_bar" : dice.pick(["none", "beer_and_wine", "full_bar"])}'`,
    NoiseLevel: `u'${business.fault === "noise" ? "loud" : dice.pick(["quiet", "average", "average"])}'`,
  };
  return {
    business_id: business.id,
    name: business.name,
    address: `${1 + dice.below(2400)} ${dice.pick(STREETS)} ${dice.pick(["St", "Ave", "Rd"])}`,
    city: dice.chance(0.75) ? city.spellings[0] : dice.pick(city.spellings),
    state: city.state,
    postal_code: String(city.postalCode).padStart(5, "0"),
    latitude: near(city.latitude),
    longitude: near(city.longitude),
    stars: Math.round(2 * (reviews > 0 ? stars / reviews : 3.5)) / 2,
    review_count: reviews + dice.few(1),
    is_open: Number(business.lastDay === LAST_DEMO_DAY),
    attributes: {
      RestaurantsPriceRange2: String(price),
      BusinessAcceptsCreditCards: flag(0.93),
      WiFi: `u'${dice.pick(["free", "no"])}'`,
      BusinessParking: `{'garage': ${flag(0.1)}, 'street': ${flag(0.5)}, 'lot': ${flag(0.5)}}`,
      ...(trade.serves !== "services" && dining),
    },
    categories: trade.categories
      .filter((_, at, all) => at === 0 || at === all.length - 1 || dice.chance(0.5))
      .join(", "),
    hours: Object.fromEntries(WEEKDAYS.slice(dice.below(2)).map((day) => [day, DAYS[trade.serves].hours])),
  };
}
