import lookUp from "@photostructure/tz-lookup";

/** The zone in which most of each state's people live, for businesses without coordinates. */
const STATES_BY_ZONE = {
  "America/New_York": "CT DC DE FL GA KY MA MD ME MI NC NH NJ NY OH ON PA QC RI SC VA VT WV",
  "America/Indiana/Indianapolis": "IN",
  "America/Chicago": "AL AR IA IL KS LA MN MO MS ND NE OK SD TN TX WI",
  "America/Denver": "AB CO ID MT NM UT WY",
  "America/Phoenix": "AZ",
  "America/Los_Angeles": "BC CA NV OR WA",
  "America/Anchorage": "AK",
  "Pacific/Honolulu": "HI",
};

export interface Place {
  latitude: number | null;
  longitude: number | null;
  state: string | null;
}

export function timeZoneOf({ latitude, longitude, state }: Place): string | undefined {
  // Files write 0, 0 for a position that they do not know.
  if (latitude && longitude && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)
    return lookUp(latitude, longitude);
  return Object.entries(STATES_BY_ZONE).find(([, states]) => states.split(" ").includes(state ?? ""))?.[0];
}

const DAY = 86_400;

/** Makes a function from an instant, in seconds since 1970, to the zone's offset from UTC then, in seconds. */
export function offsetsIn(timeZone: string): (seconds: number) => number {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const exact = (seconds: number) => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+-])(\d\d):(\d\d)/.exec(format.format(seconds * 1000)) ?? [];
    return (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
  };
  // Intl takes microseconds a call, so it is asked once a day, and each time only on days when the clocks change.
  const atMidnight = new Float64Array(2 ** 16).fill(NaN);
  const onDay = (day: number) =>
    Number.isNaN(atMidnight[day]) ? (atMidnight[day] = exact(day * DAY)) : atMidnight[day];
  return (seconds) => {
    const day = Math.floor(seconds / DAY);
    const offset = onDay(day);
    return offset === onDay(day + 1) ? offset : exact(seconds);
  };
}
