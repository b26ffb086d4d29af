import type { IngestNote } from "@/db/report";

/** Notes that are counted over all that a database holds, and so afresh after each addition. */
export const OF_WHOLE = {
  noBusiness: "Rows whose business is not in the data were kept",
  noAuthor: "Rows whose author is not in the data were kept",
  fewJoined: "reviews find their business, so the files are probably from two releases or two samples",
  unowned:
    "Reviews name no business. If they are of one, pass --business NAME, or else --column business_name=NAME",
  nameless: "Businesses that reviews know only by id have it as their name",
  cities: "Cities were given their most common spelling",
  noId: "Rows without an id were given one",
};

export const isOfWhole = ({ table, message }: IngestNote) =>
  table !== "users" && Object.values(OF_WHOLE).some((each) => message.endsWith(each));
