import fc from "fast-check";
import { identifyFund } from "@/lib/market/fund-table/identify-fund";

const read = (description) => identifyFund({ symbol: "123456789", description });
const largest = ({ shares }) => Object.keys(shares).sort((a, b) => shares[b] - shares[a])[0];
const stocks = ({ shares: { usLarge = 0, usSmall = 0, developed = 0, emerging = 0 } }) =>
  Math.round(100 * (usLarge + usSmall + developed + emerging));
const lines = (text) => text.trim().split(/\s*[|\n]\s*/);

// Model-labelled, in the styles that brokers use.
const NAMES = {
  usLarge: `VANGUARD INDEX FDS TOTAL STK MKT | VANGUARD 500 INDEX ADMIRAL | ISHARES TR CORE S&P500 ETF
    SCHWAB STRATEGIC TR US DIVIDEND EQ | SPDR S&P 500 ETF TR TR UNIT | FID 500 INDEX | VANG INST INDEX PLUS
    AMERICAN FUNDS WASHINGTON MUTUAL R4 | AMERICAN WASHINGTON MUTUAL INVESTORS CL A | GROWTH FUND OF AMERICA CL F2
    FID CONTRAFUND POOL CL 2 | T ROWE PRICE BLUE CHIP GRWTH I | ISHARES TR RUS 1000 GRW ETF | VANGUARD PRIMECAP ADM
    J P MORGAN EXCHANGE TRADED F EQUITY PREMIUM | CLEARBRIDGE LARGE CAP GROWTH FUND CL I | NT S&P 500 IDX NL
    VANGUARD SPECIALIZED FUNDS DIV APP ETF | VANGUARD WHITEHALL FDS HIGH DIV YLD | ISHARES TR MSCI USA MMENTM
    GLOBAL X FDS S&P 500 COVERED | VANGUARD TAX-MANAGED CAP APPREC ADM | State Street Equity 500 Index K
    Legal & General US Index Trust I Acc | Vanguard FTSE North America UCITS ETF | Fidelity Index World P Acc
    SCHWAB STRATEGIC TR US LCAP GR ETF | VANGUARD EQUITY INC ADM | US stocks | DODGE & COX STK X
    AMERICAN CENTURY ULTRA FUND | ALLSPRING DISCIPLINED US CORE FUND | VANGUARD WORLD FD MEGA GRWTH IND
    VANGUARD WORLD FDS INF TECH ETF | PACER FDS TR US CASH COWS 100 | DIMENSIONAL ETF TRUST US CORE EQUITY 2`,
  usSmall: `VANGUARD INDEX FDS SMALL CP ETF | ISHARES TR CORE S&P SCP ETF | ISHARES TR RUSSELL 2000 ETF
    AMERICAN CENTY ETF TR US SML CP VALU | VANG EXT MKT IDX INST | DFA US TARGETED VALUE I | Wasatch Small Cap Growth Fund
    VANGUARD INDEX FDS SM CP VAL ETF | ISHARES TR RUS 2000 VAL ETF | VANGUARD EXPLORER ADM`,
  developed: `VANGUARD TAX-MANAGED FDS VAN FTSE DEV MKT | ISHARES TR CORE MSCI EAFE | VANGUARD STAR FDS VG TL INTL STK F
    VANG TOT INTL STK AD | SCHWAB STRATEGIC TR INTL EQTY ETF | AF EUROPAC GROWTH R6 | AMERICAN EUROPACIFIC GROWTH CL F2
    VANGUARD INTL EQUITY INDEX F ALLWRLD EX US | iShares Core FTSE 100 UCITS ETF GBP (Dist) | MFS INTL DIVERSIFICATION R6
    SPDR INDEX SHS FDS PORTFOLIO DEVLPD | HSBC European Index C Acc | Amundi MSCI Japan UCITS ETF`,
  emerging: `ISHARES INC CORE MSCI EMKT | VANGUARD INTL EQUITY INDEX F FTSE EMR MKT ETF | DFA EMERG MKTS CORE EQ I
    SCHWAB STRATEGIC TR EMRG MKTEQ ETF | INVESCO DEVELOPING MKTS Y | KraneShares CSI China Internet ETF`,
  realEstate: `VANGUARD INDEX FDS REAL ESTATE ETF | COHEN & STEERS INSTL REALTY SHS | DFA GLBL RL EST SEC I
    SCHWAB STRATEGIC TR US REIT ETF | SELECT SECTOR SPDR TR RL EST SEL SEC`,
  usBonds: `ISHARES TR CORE US AGGBD ET | VANGUARD BD INDEX FDS TOTAL BND MRKT | VANG TOT BD MKT INST | PIM TOTAL RT INST
    METWEST TOT RTN BD P | ISHARES TR NATIONAL MUN ETF | VANGUARD SCOTTSDALE FDS INT-TERM CORP | PIMCO INCOME FD INSTL
    VANGUARD INTERM-TERM TX-EX ADM | DODGE & COX INC FD | ISHARES TR MBS ETF | ISHARES TR 7-10 YR TRSY BD
    US TREASURY NOTE 4.25% 11/15/2034 | APPLE INC 3.35% DUE 02/09/33 | VANGUARD BD INDEX FDS INTERMED TERM
    BAIRD CORE PLUS BOND INST | ISHARES TR IBOXX INV CP ETF | NUVEEN CA MUNI BD FD CL I | Western Asset Core Bond IS`,
  shortBonds: `VANGUARD BD INDEX FDS SHORT TRM BOND | ISHARES TR 1 3 YR TREAS BD | VANGUARD SCOTTSDALE FDS SHRT TRM CORP BD
    J P MORGAN EXCHANGE TRADED F ULTRA SHRT ETF | LORD ABBETT SHORT DUR INC F | VANG ST INV GRADE ADM | Stable Value Fund
    GOLDMAN SACHS BK USA CD 4.5% 06/15/2028 | VANGUARD LTD TERM TAX EXEMPT ADM | iShares iBonds Dec 2027 Term Corporate ETF`,
  inflationBonds: `ISHARES TR TIPS BD ETF | VANG INFL PROT ADM | VANGUARD MALVERN FDS STRM INFPROIDX | PIMCO REAL RETURN A
    L&G All Stocks Index-Linked Gilt Index Trust`,
  highYield: `ISHARES TR IBOXX HI YD ETF | BLACKROCK HIGH YIELD BD K | SPDR SER TR BLOOMBERG HIGH Y | ISHARES TR JPMORGAN USD EMG
    INVESCO SENIOR LOAN ETF | VANGUARD HI YLD CORP ADM | ISHARES TR PFD AND INCM SEC`,
  internationalBonds: `VANGUARD CHARLOTTE FDS TOTAL INT BD ETF | VANG TOT INTL BD AD | iShares Core € Govt Bond UCITS ETF
    Vanguard U.K. Government Bond Index Fund`,
  longTreasuries: `ISHARES TR 20 YR TR BD ETF | VANGUARD SCOTTSDALE FDS LONG TERM TREAS | US TREASURY BOND 3% 02/15/2049`,
  gold: `SPDR GOLD TR GOLD SHS | ISHARES GOLD TR ISHARES NEW | GraniteShares Gold Trust ETF | WORLD GOLD TR SPDR GLD MINIS`,
  commodities: `INVESCO DB COMMDY INDX TRCK UNIT | PIMCO CommodityRealReturn Strat Instl`,
  cash: `Cash & Cash Investments | FDIC INSURED DEPOSIT ACCOUNT | VANGUARD FED MONEY MKT | FIDELITY GOVT CASH RSVS
    SCHWAB VALUE ADVANTAGE MONEY INV | US TREASURY BILL19 U S T BILL DUE 02/05/19 | HELD IN MONEY MARKET
    U S TREASURY BILL CPN  0.00000 % MTD 2027-04-10 DTD 2026-08-14 | ISHARES TR 0-3 MNTH TREASRY | Futures Cash | TSP G Fund | Dreyfus Government Cash Management
    Royal London Short Term Money Market Y Acc | SPDR SER TR BLOOMBERG 1-3 MO T-BILL`,
};

test.each(Object.entries(NAMES))("names of %s are suggested as that", (id, names) => {
  const wrong = lines(names).flatMap((name) => {
    const fund = read(name);
    return fund?.basis === "name" && largest(fund) === id
      ? []
      : `${name}: ${fund && largest(fund)}`;
  });
  expect(wrong).toEqual([]);
});

test.each([
  ["VANGUARD TARGET RET 2025 INV", 42, 52],
  ["VANG TARGET RET 2050", 85, 92],
  ["Vanguard Target Retirement Income Trust II", 28, 32],
  ["VANGUARD TARGET RET INC", 28, 32],
  ["FID FDM IDX 2035 IPR", 62, 72],
  ["FID FREEDOM K 2020", 38, 46],
  ["TRP RETIRE 2040 TR B", 80, 90],
  ["BTC LPATH IDX 2045 N", 78, 88],
  ["AF TRGT DATE 2030 R6", 50, 60],
  ["JPMCB SMARTRET PASSIVE BLEND 2060", 88, 94],
  ["SS TARGET RET 2030 NL", 50, 60],
  ["Principal LifeTime Hybrid 2040 CIT", 70, 80],
  ["Target Date 2055", 88, 94],
  ["VANG WELLINGTON ADM", 62, 68],
  ["VANGUARD WELLESLEY INC ADM", 35, 40],
  ["AMERICAN BALANCED CL A", 58, 66],
  ["Vanguard LifeStrategy 80% Equity Fund A Inc", 80, 80],
  ["VANGUARD LIFESTRAT CONSERV GRWTH", 40, 40],
  ["BlackRock 40/60 Target Allocation Inv A", 40, 40],
  ["HSBC Global Strategy Balanced Portfolio C Acc", 55, 65],
  ["MFS Aggressive Growth Allocation A", 80, 100],
  ["ClearBridge Aggressive Growth Fund", 100, 100],
])("%s is %d%% to %d%% stocks", (name, least, most) => {
  expect(stocks(read(name))).toBeGreaterThanOrEqual(least);
  expect(stocks(read(name))).toBeLessThanOrEqual(most);
});

test("a company is never taken for a fund", () => {
  const companies = `Barrick Gold | BARRICK GOLD CORP | Gold Fields Ltd ADR | Royal Gold | US GOLD CORP | Target | TARGET CORP COM
    AMERICAN VANGUARD CORP | Vanguard Natural Resources LLC | Vanguard International Semiconductor Corp | Schwab Charles Corp
    CHARLES SCHWAB CORP | INVESCO LTD SHS | Invesco Mortgage Capital | BLACKROCK INC | PRICE T ROWE GROUP INC | T. Rowe Price
    JPMORGAN CHASE & CO | Fidelity National Financial | FIDELITY NATL INFORMATION SVCS | Franklin Resources | STATE STREET CORP
    WisdomTree Inc | Legal & General Group plc | HSBC Holdings | Goldman Sachs | Northern Trust | Principal Financial
    Realty Income | Simon Property | Federal Realty Investment Trust | MSCI | S&P Global | Nasdaq | Cboe Global Markets
    Dollar General | Cash America International | FirstCash Holdings | Energy Transfer LP | Texas Pacific Land Trust
    Equity Residential | Equity LifeStyle Properties | Bill Holdings | BILL.COM | Consumer Portfolio Services | Freedom Holding
    International Paper | Global Payments | Treasury Wine Estates | Sprouts Farmers Market | Boston Omaha | World Acceptance
    BERKSHIRE HATHAWAY INC DEL CL B NEW | ADM | Admiral Group plc | CIT Group | Archer Daniels Midland (ADM) | Columbia Sportswear
    Pacific Gas & Electric | Northern Oil and Gas | Victory Capital | Harbor Diversified | Franklin Electric | Employer stock
    ACME COMMON STOCK | Acme Corp Stock Fund | Company Stock Fund | Money Lion | Hartford Financial Services | Van de Velde
    Fidelity & Deposit Bancorp | Franklin Street Properties | Franklin BSP Realty Trust | Mid-America Apartment | Aggregate Industries
    Morgan Stanley Common Stock | JPMorgan Chase Common Stock | Invesco Common Shares`;
  expect(lines(companies).filter(read)).toEqual([]);
});

test("nothing is suggested for a fund that is unlike every asset, or whose name does not tell", () => {
  const funds = `ProShares UltraPro QQQ | PROSHARES ULTRASHORT 20+ YEAR TREASURY | Direxion Daily Semiconductor Bull 3X Shares
    PROSHARES ULTRA VIX SHORT-TERM FUTURES ETF | iShares Bitcoin Trust ETF | AQR Managed Futures Strategy Fund | Sequoia Fund
    ProShares Short S&P500 | YieldMax TSLA Option Income Strategy ETF | PROSHARES TR ULTRA GOLD`;
  expect(lines(funds).filter(read)).toEqual([]);
});

test("any jumble of these words gives shares that add up, or nothing", () => {
  const words = [
    ...Object.values(NAMES).join(" ").split(/\s+/),
    "2030",
    "100",
    "60/40",
    "Łódź",
    "基金",
    "constructor",
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 8 }), (name) => {
      const shares = Object.values<number>(read(name.join(" "))?.shares ?? { cash: 1 });
      expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 9);
      expect(Math.min(...shares)).toBeGreaterThan(0);
    }),
    { seed: 19, numRuns: 1000 },
  );
});
