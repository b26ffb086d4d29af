// English function words, and the verbs and adverbs that every review uses whatever it is about.
const STOP_WORDS = new Set(
  `a about above across actually after again against ago all almost along already also although always am among
  an and another any anymore anyone anything anyway anywhere are around as at away back basically be became
  because become been before behind being below besides between both but by came can cannot come comes coming
  could definitely did do does doesnt doing done down during each either else enough especially etc even ever
  every everyone everything except far few for from further gave get gets getting give given gives giving go
  goes going gone got gotten had has have having he her here hers herself him himself his how however if in
  inside instead into is it its itself just kept know least less let like literally lot lots made make makes
  making many may maybe me might mine more most much must my myself neither never next no none nor not nothing
  now of off often oh on once one ones only onto or other others otherwise our ours ourselves out over own per
  pretty probably put quite rather really said same saw say saying says see seem seemed seems seen several
  shall she should since so some someone something sometimes somewhere soon still such sure take taken takes
  taking than that the their theirs them themselves then there these they thing things think this those though
  thought three through thus till to too took toward two under unless until up upon us use used very via want
  wanted was way we well went were what whatever when where whether which while who whole whom whose why will
  with within without would yes yet you your yours yourself`.split(/\s+/),
);

/** Whether a word says nothing alone. So it is with contractions, numbers, symbols and single letters. */
export const isStopWord = (word: string) => !/^\p{L}[^']+$/u.test(word) || STOP_WORDS.has(word);
