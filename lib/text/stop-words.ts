// English function words, the halves that the tokenizer makes of contractions, and the verbs and adverbs that
// every review uses whatever it is about.
const STOP_WORDS = new Set(
  `a about above across actually after again against ago ain all almost along already also although always am
  among an and another any anymore anyone anything anyway anywhere are aren around as at away back basically be
  became because become been before behind being below besides between both but by came can cannot cant come
  comes coming could couldn couldnt definitely did didn didnt do does doesn doesnt doing don done dont down
  during each either else enough especially etc even ever every everyone everything except far few for from
  further gave get gets getting give given gives giving go goes going gone got gotten had hadn has hasn have
  haven having he her here hers herself him himself his how however if im in inside instead into is isn isnt it
  its itself ive just kept know least less let like literally ll lot lots made make makes making many may maybe
  me might mine more most much must my myself neither never next no none nor not nothing now of off often oh on
  once one ones only onto or other others otherwise our ours ourselves out over own per pretty probably put quite
  rather re really said same saw say saying says see seem seemed seems seen several shall she should shouldn
  since so some someone something sometimes somewhere soon still such sure take taken takes taking than that
  thats the their theirs them themselves then there these they thing things think this those though thought three
  through thus till to too took toward two under unless until up upon us use used ve very via want wanted was
  wasn wasnt way we well went were weren what whatever when where whether which while who whole whom whose why
  will with within without won wont would wouldn yes yet you your yours yourself`.split(/\s+/),
);

/** Whether a word, as the tokenizer gives it, says nothing alone. Numbers and single letters count too. */
export const isStopWord = (word: string) => word.length < 2 || word <= ":" || STOP_WORDS.has(word);
