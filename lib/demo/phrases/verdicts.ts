import { byMood, scale } from "./notation";

export const OPENERS = byMood(`
  (what a|such a|this is a|{place} is a|it was a|a total) {thing}
  {place} {was} ({very} |){quality}
  ({very} |){quality}
  (what a|a|such a|overall a|we had a|it was a) {quality} (experience|visit|meal|evening|time|night|dinner)
  {quality} (place|spot|restaurant|lunch spot|neighborhood joint|experience|little place|stuff)
  (I was|we were|I am|my {friend} was|we left) ({very} |){felt}( with {place}| with our visit||)
  (I was not|I wasn't|we weren't|we were not|I'm not|not|I have never been|we were never) (very |at all |||){!felt}( here||)
  {we} (really |absolutely |just ||)[love|love|adore|like|enjoy|swear by|can't get enough of|cherish~hate|hate|dislike|can't stand|don't like|do not like|despise|regret trying] ({place}|it here)
  {we} ({didnt}|never) [regret|hate|dislike|mind~like|enjoy|love|appreciate] (it|a minute of it|anything about it|the experience|coming here)
  (easily|hands down|by far|among) the [best|best|nicest|greatest|friendliest|finest~worst|worst|saddest|lousiest|most overrated|most disappointing] (I know|around|in {city}|in town|I've been to|we have tried)
  {place} [rocks|rules|delivers every time|lives up to the hype|keeps getting better|deserves more attention|is my favorite|is our go-to|exceeded expectations|nails it|is underrated|is second to none|won us over~sucks|stinks|has gone downhill|is overrated|keeps getting worse|has really slipped|is overhyped|fell short|needs new management|blows|failed on every level|is a hard pass|should be closed down]
  {place} (does not|doesn't|did not|didn't) [disappoint|let you down|cut corners|miss|fail to impress~impress|live up to the hype|deliver|deserve its rating|measure up|cut it|meet expectations]
  {place} (has never|has not once|hasn't ever) [let us down|failed me|disappointed us|been bad|steered me wrong~impressed me|been good|gotten it right|been worth it]
  (I have never|we've never|I haven't|we have not) had a {!quality} (experience|visit|time|dish|night) here
  (there is|there was|I found|we found) nothing [bad|wrong|negative|to dislike|to complain about|to fault~good|positive|special|to like|redeeming|enjoyable]( here| on this visit|)
  {we} (can't|cannot|couldn't|could not) (think of|find|name) (one|a single|any) [flaw|fault|problem|complaint|downside|bad thing~good thing|highlight|reason to return|redeeming quality|positive]
  (it|the experience|our visit|{place}) {wasnt} (that |so |very |||){!quality}
  (not|never) a {!quality} (experience|visit|choice|place|option|night)
  [wow|yum|bravo|kudos|perfection|thank you|so good|hooray|love it|two thumbs up|chef's kiss|yay~ugh|yuck|ew|meh|yikes|gross|blech|never again|thumbs down|beware|boo|no thanks]
  + {we} (had no|have no|ran into no|never had any|didn't have any) (hiccups|issues|regrets|trouble|gripes|complaints)( here| whatsoever|)
  + {we} (couldn't|could not) (be happier|ask for more|have asked for a nicer time|be more pleased|say enough good things)
  + (you can't go wrong|you cannot beat it|nothing beats it|nothing else comes close|it is hard to beat|what's not to love|nowhere does it better)( in {city}|)
  - {place} used to be (good|great|so much better|our favorite|amazing)(, but not anymore|, but those days are gone|)
  - (I should have|we should have|I wish I had|we wish we had) (stayed home|gone elsewhere|read the reviews|left sooner|eaten somewhere else|kept driving)
  + (I should have|we should have|I wish I had|we wish we had) (come sooner|found it years ago|ordered seconds|moved closer)
  - (unfortunately|sadly|regrettably), {we} (expected better|had high hopes|don't understand the hype|wanted to like it|expected much more)
  = (I have|we left with) mixed feelings about {place}
  = (it's|{place} is) {plain}(, more or less|, all things considered| for the area|)
  = {we} (wanted|expected) to (like|love) it more
  = (neither great nor terrible|some hits and some misses|a mixed bag|it has its ups and downs)
`);

export const CLOSERS = byMood(`
  {we} [will definitely|will|would happily|will certainly|can't wait to|would gladly|plan to|will surely~{wont}|{wont}|{wont} ever|refuse to|don't plan to|have no reason to|see no need to] (come back|return|go back|eat here again|visit again|come here again|order from here again)
  {we} [will|will definitely|will absolutely~won't|will not|will never|definitely won't] be (back|returning|coming back|going back)( soon| again||)
  {we} [highly|would|definitely|strongly|would totally|wholeheartedly|happily~would not|wouldn't|can't|do not|cannot|don't|would never] recommend (going|them|{name}|this spot|coming here)( to anyone| to friends||)
  [highly recommended|recommended|a must try|worth a visit|worth a detour|five stars|a new favorite|top marks|well done|keep it up~not recommended|one star|zero stars|not worth it|avoid at all costs|stay away|you have been warned|what a waste|not a fan|good riddance]
  (do yourself a favor and|my advice is to|seriously,|please,|just) [go|try it|check it out|give it a try|stop in|come hungry|bring your friends~go elsewhere|avoid it|stay away|save your money|keep driving|skip it|look somewhere else|stay home]
  (don't|do not|never) [hesitate|miss out|pass it up|overlook this one|think twice~bother|waste your time|waste your money|eat here|come here|go here|believe the hype|make our mistake]
  you (won't|will not) [be disappointed|regret it|be sorry|leave hungry|find better~enjoy it|be impressed|be happy|get your money's worth|like it]
  (I'd|I would) give (it |them |)[six stars|ten stars|more stars|extra credit~zero stars|no stars|negative stars|less than one star] if I could
  they (have|just) [earned a customer for life|gained two regulars|won my loyalty~lost a customer|lost our business|seen the last of me]
  (this was|that was) [the first of many visits|the best decision all week|the highlight of our trip~my first and last visit|the last time|the low point of our trip]
  (overall|all in all|in short|bottom line), ({quality}|a {thing}|{quality} and {quality})
  [10/10|9/10|8/10|5/5|10 out of 10|11/10~0/10|1/10|2/10|3/10|1/5|2 out of 10](| overall| from me)
  + {we} (can't|cannot) (recommend|praise|thank) (them|{name}|the team) enough
  + {we} (would rather come here than anywhere else|keep coming back|come every week|could eat here every day|would go again in a heartbeat)
  - (I would|I'd|we would) rather (starve|go hungry|eat at home|eat cereal|chew on a napkin|skip dinner)( than come back|)
  - there are (much |far |plenty of |)better (options|places|choices) (nearby|in {city}|down the street)
  = (might|may) give it another (try|chance|shot)
  = {plain} (in a pinch|if you're nearby|for a quick stop)
  = (I wouldn't go out of my way|three stars seems fair|it does the job|room for improvement|take it or leave it)
  = (5/10|6/10|3/5)( overall|)
`);

export const TIPS = byMood(`
  [get|try|ask for~skip|avoid] the {offer}
  {quality} {offer} and {manner} staff
  + (come early|book ahead) on {day}
  - (expect to wait {long}|call first, the posted hours are wrong)
  = parking is (around the back|on the street only)
  = (closed|cash only) on {day}
  = the {offer} is {plain}
`);

export const FACES = scale(
  ":), 😍, 😋, 👍, ❤️, 😊, :D, 🔥, :-), 👌, 🙌, <3",
  ":(, 👎, 🤮, 😡, 🤢, 😞, :/, 😠, :-(, 😒, 🙄, 💩",
);
