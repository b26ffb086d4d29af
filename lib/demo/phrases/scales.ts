import { scale } from "./notation";

/** Slots with a good end and a bad end. */
export const SCALES: Record<string, { good: string[]; bad: string[] }> = {
  quality: scale(
    `great, good, amazing, excellent, awesome, fantastic, wonderful, perfect, nice, outstanding, incredible, lovely,
    superb, terrific, fabulous, solid, phenomenal, exceptional, impressive, top notch, stellar, delightful, brilliant,
    spectacular, enjoyable, pleasant, memorable, flawless, marvelous, first rate, impeccable, splendid, sensational,
    magnificent, extraordinary, satisfying, remarkable, unbeatable, superior, stunning, glorious, dependable, reliable,
    unforgettable, world class, magical, epic, killer, ideal, faultless, refreshing, special, exemplary, rad, dope`,
    `bad, terrible, horrible, awful, disappointing, poor, mediocre, lousy, dreadful, pathetic, subpar, sad, atrocious,
    underwhelming, unacceptable, abysmal, horrendous, appalling, crappy, lackluster, ridiculous, unpleasant, miserable,
    below average, forgettable, frustrating, embarrassing, shameful, sloppy, dismal, inferior, lame, horrid, annoying,
    depressing, disgraceful, unimpressive, second rate, inconsistent, substandard, shoddy, laughable, weak, boring,
    insulting, painful, woeful, hopeless, worthless, inexcusable, uninspired, meh, sketchy, unsatisfying, disastrous`,
  ),
  taste: scale(
    `delicious, tasty, fresh, flavorful, yummy, tender, juicy, cooked perfectly, crispy, divine, heavenly, savory,
    well seasoned, scrumptious, mouthwatering, delish, rich, moist, creamy, fluffy, succulent, addictive, fragrant,
    to die for, out of this world, spot on, on point, delectable, hearty, light, buttery, flaky, silky, crisp, aromatic,
    well balanced, full of flavor, homemade, luscious, decadent, zesty, smoky, velvety, comforting, irresistible,
    piping hot, beautifully presented, wholesome, delicate, vibrant, appetizing, crunchy, bomb, sublime, golden`,
    `bland, cold, dry, tasteless, greasy, soggy, gross, stale, disgusting, overcooked, inedible, flavorless, salty,
    burnt, undercooked, nasty, tough, rubbery, chewy, mushy, watery, lukewarm, oily, raw, slimy, rancid, spoiled,
    rotten, limp, gritty, bitter, sour, unappetizing, revolting, vile, gummy, gristly, fatty, wilted, moldy, dried out,
    overdone, underseasoned, oversalted, congealed, leathery, fishy, mealy, rock hard, lumpy, chalky, yucky, foul,
    insipid, cloying, scorched, tepid, stringy, doughy, runny, blah, repulsive, unseasoned, artificial, old`,
  ),
  manner: scale(
    `friendly, attentive, helpful, nice, welcoming, kind, polite, courteous, professional, warm, sweet, accommodating,
    gracious, patient, cheerful, pleasant, personable, thoughtful, caring, hospitable, charming, respectful, upbeat,
    considerate, funny, engaging, sincere, easygoing, approachable, obliging, enthusiastic, down to earth, cordial`,
    `unfriendly, inattentive, unprofessional, dismissive, unhelpful, condescending, disrespectful, arrogant, snotty,
    impatient, lazy, careless, surly, grumpy, hostile, indifferent, obnoxious, snobby, impolite, sarcastic, curt,
    pushy, abrupt, aloof, unwelcoming, nasty, irritated, cranky, aggressive, smug, inconsiderate, pretentious,
    uninterested, defensive, snippy, apathetic, sullen, offensive, patronizing, dishonest, bored`,
  ),
  skill: scale(
    `knowledgeable, skilled, competent, well trained, experienced, talented, organized, capable, meticulous, informative,
    thorough, passionate, diligent`,
    `clueless, incompetent, useless, disorganized, untrained, confused, forgetful, inept, overwhelmed, amateurish,
    inexperienced, ignorant, unprepared`,
  ),
  pace: scale(
    "fast, quick, prompt, efficient, speedy, timely, swift, punctual, smooth, seamless, snappy",
    "slow, slow, sluggish, late, delayed, glacial, inefficient, chaotic, spotty, nonexistent, tardy",
  ),
  room: scale(
    `cozy, beautiful, charming, comfortable, inviting, relaxing, cute, fun, lively, romantic, gorgeous, bright, airy,
    spacious, homey, stylish, peaceful, intimate, quaint, cool, festive, laid back, tasteful, adorable, serene, comfy`,
    `depressing, uncomfortable, cramped, dingy, stuffy, dreary, run down, gloomy, shabby, tacky, drab, ugly, freezing,
    outdated, sterile, claustrophobic, bleak, drafty, soulless, creepy, sweltering, dilapidated, awkward, seedy`,
  ),
  hygiene: scale(
    "clean, spotless, tidy, immaculate, pristine, sparkling, well kept, neat, gleaming, spick and span, hygienic",
    "filthy, sticky, grimy, smelly, gross, unsanitary, stained, messy, dusty, grubby, unclean, crusty, unwashed, icky",
  ),
  size: scale(
    "generous, huge, big, large, filling, ample, massive, enormous, plentiful, hefty, substantial",
    "tiny, small, skimpy, meager, stingy, too small, puny, minuscule, measly, paltry, microscopic",
  ),
  felt: scale(
    `happy, impressed, pleased, satisfied, delighted, thrilled, blown away, amazed, glad, grateful, wowed, content,
    ecstatic, charmed, hooked, excited, thankful`,
    `disappointed, unhappy, upset, annoyed, frustrated, disgusted, unimpressed, let down, angry, underwhelmed, appalled,
    furious, dissatisfied, embarrassed, insulted, horrified, irritated, offended, livid, bummed, grossed out, mortified`,
  ),
  liked: scale(
    "loved, enjoyed, liked, adored, devoured, savored, appreciated, relished, raved about, gobbled up, polished off",
    "hated, disliked, regretted, sent back, threw away, spat out, gagged on, tossed, detested, picked at, gave up on",
  ),
  thing: scale(
    `gem, treat, winner, delight, find, pleasure, hidden gem, treasure, hit, pleasant surprise, keeper, joy, knockout,
    standout, must, dream, masterpiece, triumph, revelation, home run, blessing`,
    `disappointment, joke, letdown, mess, disaster, waste, nightmare, ripoff, mistake, dump, shame, disgrace, scam, flop,
    failure, bust, dud, fiasco, tourist trap, embarrassment, insult, train wreck, travesty, bummer`,
  ),
  well: scale(
    "perfectly, well, beautifully, nicely, expertly, wonderfully, skillfully, lovingly, carefully, superbly, properly",
    "poorly, badly, horribly, terribly, carelessly, sloppily, unevenly, incorrectly, lazily, hastily, clumsily",
  ),
};
