import { studySuite } from "@/test/study/suite";
import { filesOf, onSpark } from "./sources";

studySuite("Spark", (tables) => onSpark(filesOf(tables)), { randomLexicons: 10 });
