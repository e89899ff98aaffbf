/** How each house appears in the words that `wordsOf` gives. */
const FUND_HOUSES = {
  Vanguard: "(?<!american )vanguard|vang|vngrd|vgd|vg|van(?! eck)",
  iShares: "ishares?|ishs|ish|blackrock|blkrk|lifepath|btc",
  SPDR: "spdr|state street|ssga|ss(?= target)|select sector|sector spdr",
  Schwab: "(charles )?schwab|schw",
  Fidelity: "fidelity|fid|spartan",
  Invesco: "invesco|invsc|powershares|oppenheimer",
  "American Funds":
    "american fund|af|capital group|american(?= (balanced|europac|euro pac|washington|new (persp|world|econ)|growth fund|income fund|capital (world|inc)|fundamental|mutual|amcap))",
  "T. Rowe Price": "t ?rowe( price| pr)?|price t rowe|trp",
  PIMCO: "pimco|pim",
  "Dodge & Cox": "dodge (and )?cox",
  Dimensional: "dimensional|dfa",
  Avantis: "avantis",
  JPMorgan: "j ?p ?morgan|jpm|jpmcb",
  Franklin: "franklin( templeton)?|templeton",
  MFS: "mfs",
  Nuveen: "nuveen|tiaa( cref)?",
  "First Trust": "first trust|ft vest",
  VanEck: "van ?eck( vectors)?",
  WisdomTree: "wisdom ?tree",
  "Janus Henderson": "janus( henderson)?",
  "Goldman Sachs": "goldman( sachs)?",
  Baird: "baird",
  DoubleLine: "doubleline",
  "Lord Abbett": "lord abbett",
  PGIM: "pgim",
  Oakmark: "oakmark",
  Parnassus: "parnassus",
  ARK: "ark",
  Xtrackers: "xtrackers|db x trackers",
  Amundi: "amundi|lyxor",
  HSBC: "hsbc",
  "Legal & General": "legal and general|l and g|lgim",
  Other:
    "strategic advisers|calamos|dreyfus|cref|american century|artisan|allspring|aberdeen|abrdn|alliancebernstein|baillie gifford|baron|" +
    "bny mellon|calvert|clearbridge|cohen and steers|columbia|direxion|eaton vance|federated( hermes)?|" +
    "first eagle|flexshares|fundsmith|globalx|guggenheim|harbor|hartford|john hancock|loomis sayles|" +
    "metropolitan west|metwest|morgan stanley|neuberger berman|northern|pacer|primecap|principal|" +
    "proshares|putnam|royal london|sprott|tcw|thornburg|ubs|victory|virtus|voya|western asset",
};
export type House = keyof typeof FUND_HOUSES;

const PATTERNS = Object.entries(FUND_HOUSES).map(
  ([house, words]) => [house as House, new RegExp(`^(the )?(${words})\\b ?`)] as const,
);

/** The house that a name starts with, and the rest of the name. */
export function splitHouse(words: string): { house?: House; rest: string } {
  const [house, pattern] = PATTERNS.find(([, each]) => each.test(words)) ?? [];
  return pattern ? { house, rest: words.replace(pattern, "") } : { rest: words };
}
