/** Brokers cut names to 20 or 30 letters. Each line gives the words, then their short forms. */
const SHORT_FORMS = `
appreciation: app
aggregate: agg aggr aggreg aggregat
aggregate bond: aggbd aggbnd
aggressive: aggrsv aggres agrsv aggress
all world: allwrld allworld allwld
allocation: alloc allc allo alloctn
balanced: bal balncd blncd balance
bill: bills tbill tbills
bond: bd bds bnd bnds bonds renten anleihen
cap: caps cp capitalization
commodity: commdy commodities cmdty cmdy commod comdty cmdt commdty
conservative: cons consv consrv conserv cnsrv
convertible: conv cvt convertibles
corporate: corporates corpbd crp
developed: dev devel dvlp dvlpd devlpd develop dvd
dividend: div divid dvdnd divs dividends
duration: dur durtn durat
emerging: emr em emg emrg emerg emer emrgng emgng developing
emerging market: emkt emgmkt emrgmkt emmkt emmkts emi
equity: eq eqty eqt equities equit eqy stock stocks stk stks aktien actions
estate: est estat
etf: etfs etp etc etn
europe: european eurozone euroland
ex us: exus xus
extended: ext extd extnd extend
floating: fltg flt float fltng
freedom: frdm fdm freedm
fund: fd fds funds fnd fonds
global: glb glbl glob gbl globl
government: govt gov gvt govnt gvmt governmnt
grade: grd gr
growth: grw grwth grth gwth grow gth grwt grt
high: hi hgh
high yield: hy hiyld hyld highyield junk
income: incm incom inco
index: idx indx ind ix
inflation: infl inflat inf infltn
intermediate: interm intermed intrm inter intmd itm intermdt intrmd
international: intl int itl internatl interntl intnl inter'l foreign overseas
investment grade: ig invgrd
large: lg lrg lge
large cap: largecap lgcap lrgcap lcap lcp
lifepath: lpath lifpth
lifestrategy: lifestrat lifest lifestrgy lifestrtgy
limited: ltd lmtd
long: lng
long term: lt longterm
market: mrk mkt mkts markets mrkt mk mrkts
mid: md medium
mid cap: midcap mdcap mcap midcp mdcp mcp
moderate: mod modt mdrt moderately
money: mny mon
money market: mm mmkt mmf moneymarket
mortgage: mtg mtge mbs gnma
municipal: muni munis mun municipals munic
pacific: pac
portfolio: port portf ptf prtf portfoli
preferred: pfd pref
protected: pro prot protctd prtctd protect protec
real: rl
reit: reits
reserves: rsvs rsrvs resv reserve
retirement: ret retire rtmt retmt retrmnt rtrmt retiremnt retirem
return: rt rtn rtrn
russell: russ rus rusl russel
short: sht shrt sh
short term: shortterm shtrm strm
small: sm sml smll smaller
small cap: smallcap smcap smlcap scap smcp smlcp smallcp scp microcap
strategic: strat strtgc strateg
target: tgt trgt targ
tax exempt: txex taxex
technology: tech technolog
term: trm tm
total: tot ttl totl tl
treasury: treas trsy tsy treasuries trs tres trea ust treasurys
trust: tr trst
ultra short: ultrashort ultrasht ultshrt
us: usa
value: val vl valu
world: wld wrld wrl
year: yr yrs years y
yield: yd yld yl`;

const LONG_FORM = new Map(
  SHORT_FORMS.trim()
    .split("\n")
    .flatMap((line) => {
      const [long, shorts] = line.split(": ");
      return shorts.split(" ").map((short) => [short, long] as const);
    }),
);

/** Short forms that only their neighbours settle. */
const PHRASES: [RegExp, string][] = [
  [/\bglobal x\b/g, "globalx"],
  [/\bhigh year\b/g, "high yield"],
  [/\binflation (?=technology)/g, ""],
  [/\binv (cap|corp)\b/g, "investment grade"],
  [/\ball equity (?=.*gilt)/g, ""],
  [/\bs and p ?(?=\d|\b)|\bsandp ?|\bsp ?(?=[1456]\d?00\b)/g, "sp "],
  [/\bu s( a)?\b|\bunited states\b/g, "us"],
  [/\bu k\b|\bunited kingdom\b/g, "uk"],
  [/\b(exchange|exch|exchng) (traded|trad|trd)( (fund|f|t)\b)?|(?<=. )et$/g, "etf"],
  [/\binternational(?= term\b)|\bi t(?= (bond|treasury|corp|tax|invest))/g, "intermediate"],
  [
    /\b(s t|st)(?= (bond|treasury|corp|tax|inflation|invest|inv|federal|municipal|tips))/g,
    "short term",
  ],
  [/\bl t(?= (bond|treasury|corp|tax|invest))/g, "long term"],
  [/\b(inv|invt|invest|invs) grade\b/g, "investment grade"],
  [/(?<!investment )\bgrade\b/g, "growth"],
  [
    /\bcorp(?= (bond|etf|index|fund)\b)|(?<=\b(term|grade|yield|intermediate|year) )corp\b/g,
    "corporate",
  ],
  [
    /(?<=\b(equity|high|strategic|fixed|fxd|retirement|and|premium|freedom|rate|duration|wellesley|cox|pimco|franklin) )inc\b|\binc(?= fund\b)/g,
    "income",
  ],
  [/\b(tax|tx) (ex|exmpt|exmp|free|fr)\b/g, "tax exempt"],
  [/\b(non|excluding|excl|x) us\b/g, "ex us"],
  [/\blife strategy\b/g, "lifestrategy"],
  [/\bsmart ?(ret|retire)\w*/g, "smartretirement"],
];

/** A name in lower-case words, with short forms spelled out. */
export function wordsOf(name: string): string {
  const spelled = name
    .slice(0, 300)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .replace(/&/g, " and ")
    .replace(/€/g, " euro ")
    .replace(/£/g, " sterling ")
    .replace(/(?<=[a-z]{2})(?=\d)|(?<=\d)(?=[a-wyz])/g, " ")
    .replace(/\+/g, " plus ")
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .map((word) => LONG_FORM.get(word) ?? word)
    .join(" ");
  return PHRASES.reduce((words, [short, long]) => words.replace(short, long), spelled)
    .replace(/ +/g, " ")
    .trim();
}

/** Long enough that a word which shrinks to another by losing vowels and its end is unlikely. */
const LONG_WORDS = [
  ...new Set(LONG_FORM.values()),
  ..."momentum quality volatility perspective washington fundamental investors".split(" "),
].filter((word) => /^[a-z]{6,}$/.test(word));

function isCutFrom(short: string, word: string): boolean {
  let at = 0;
  for (const [i, letter] of [...word].entries()) {
    if (letter === short[at]) at++;
    else if (i === 0 || !"aeiou".includes(letter)) break;
  }
  return at === short.length;
}

const KNOWN = new Map([
  ...[...LONG_FORM.values(), "real", "us"].map((word) => [word, word] as const),
  ...LONG_FORM,
]);

/** "infproidx" is three short forms run together. */
function pieces(word: string, most = 3): string | undefined {
  if (word.length > 1 && KNOWN.has(word)) return KNOWN.get(word);
  for (let cut = word.length - 2; most > 1 && cut >= 3; cut--) {
    const rest = KNOWN.has(word.slice(0, cut)) && pieces(word.slice(cut), most - 1);
    if (rest) return `${KNOWN.get(word.slice(0, cut))} ${rest}`;
  }
  return undefined;
}

/** Also guesses at short forms that are not listed. Only for what is known to be a fund's name. */
export function guessWords(words: string): string {
  return words.replace(/[a-z]{4,}/g, (word) => {
    if (KNOWN.has(word)) return word;
    return LONG_WORDS.find((long) => isCutFrom(word, long)) ?? pieces(word) ?? word;
  });
}

/** A test for any of these words or phrases. */
export const anyOf = (...words: string[]): RegExp => new RegExp(`\\b(${words.join("|")})\\b`);
