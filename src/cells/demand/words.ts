// What a heading or row label says about the numbers that follow it.
import { weekdayNamed } from "../date-text";
import { normalise } from "../number-text";

export type Meaning =
  // Headings over labels. A "hint", such as "Out" or "No.", heads demand just as often.
  | "date"
  | "period"
  | "pivot"
  | "hint"
  // Summaries. A "field", such as "Sum of vans", is usually the demand itself.
  | "grandTotal"
  | "total"
  | "field"
  | "mean"
  | "max"
  | "min"
  | "statistic"
  // Never from the words alone: a name, such as a depot's, among dated lines.
  | "group"
  // The name of one period.
  | "year"
  | "half"
  | "quarter"
  | "month"
  | "point"
  // What a line of numbers is about.
  | "notes"
  | "measure"
  | "vehicles"
  | "scenario"
  | "name";

/** Can be asked about a line that has no label, and so no meaning. */
export type Meanings = ReadonlySet<Meaning | undefined>;

export function meanings(...members: Meaning[]): Meanings {
  return new Set(members);
}

/** "Date", "Week", "Row Labels": headings that say that their line is not demand. */
export const LABEL_HEADINGS = meanings("date", "period", "pivot");
/** "Date" and "Week", but not "Row Labels", which may head anything. */
export const TIME_HEADINGS = meanings("date", "period");
/** "Vans" and "Forecast": headings that say that their line is demand. */
export const DEMAND_HEADINGS = meanings("vehicles", "scenario");
export const TOTALS = meanings("total", "grandTotal");
export const STATISTICS = meanings("mean", "max", "min", "statistic");
const PERIOD_NAMES = meanings("year", "half", "quarter", "month", "point");
/** "Jan" or "Mon 3": periods that, unlike "Q1" or "FY25", are seldom the sum of others. */
export const SHORT_PERIODS = meanings("month", "point");

/** Matches any of the space-separated patterns as a whole word. */
export function anyWord(patterns: string): RegExp {
  return new RegExp(`(?:^| )(?:${patterns.replace(/ /g, "|").replace(/_/g, " ")})(?= |$)`, "u");
}

const TOTAL = anyWord(
  "(sub|hoved|del|eind)?tota(ls?|le|li|lt|al|ux) totalsum(ma)? (gesamt|zwischen|del)?summ[ae] sum suma soma somma somme " +
    "(ins)?gesamt (gesamt|teil)?ergebnis i_alt yhteensä razem ogółem celkem součet (vég)?összeg összesen toplam " +
    "итого?[ви]? всего підсумок άθροισμα σύνολο",
);
const TOTAL_UNSPACED = /[合総總总小集][计計]|汇总|加總|합계|소계|요약|إجمالي|المجموع|סכום|ผลรวม/;
const GRAND = /^\S+$|grand|g[eé]n[eé]r|geral|complessivo|końcowa|genel|kaikki|celkový|общий/;
const FIELD =
  /^(sum|summe|somme|suma|som|soma|somma|summa|count|сумма) (of|von|de|di|van|av|af|z|по) |^求和项|^合[計计] \S|^(ergebnis|all|overall|combined)( |$)/;
const PIVOT =
  /^(row labels|zeilenbeschriftungen|étiquettes de lignes|etiquetas de fila|etichette di riga|rótulos de linha|rijlabels|radetiketter|etykiety wierszy|названия строк|行ラベル|行标签|列標籤|행 레이블)$/;

const MONTH =
  "jan(uary|uar|uari|v|vier|eiro)? ene(ro)? gen(naio)? f[eé][bv](r|ruary|ruar|ruari|rier|rero|braio|ereiro)? " +
  "mar(ch|s|zo|ço)? mär(z)? mrz mrt maart a[pbv]r(ile?)? ma[yi]o? mei mag(gio)? jun[ei]?o? juin giu(gno)? junho " +
  "jul[yi]?o? juil(let)? lug(lio)? julho aug(ust|ustus)? août ago(sto)? sept?(ember|embre|iembre)? set(tembre|embro)? " +
  "o[ckt]t(ober|obre|ubre)? outubro nov(ember|embre|iembre|embro)? d[eéi][cz](ember|embre|iembre|embro)?";

/** Words for a period, each with the highest number that it runs to before starting again. */
const PERIODS: readonly (readonly [name: string, words: RegExp, most: number])[] = [
  ["hour", anyWord("hour hr time stunde uhrzeit zeit heure hora ora uur slot"), 2400],
  ["day", anyWord("day weekday dow tag jour día dia giorno dag 日"), 31],
  [
    "week",
    anyWord(
      "week wk wc w_c w_e cw kw woche kalenderwoche semaine semana settimana vecka uge 週 周",
    ),
    53,
  ],
  ["month", anyWord("month mnth mth monat mois mes mês mese maand månad месяц 月"), 12],
  ["quarter", anyWord("quarter qtr quartal trimestre kwartaal"), 4],
  ["year", anyWord("year yr fy jahr année año ano anno jaar år rok год 年"), 99],
  ["period", anyWord("period periode période periodo período"), 53],
];
/** Words that leave a heading about the period itself, as in "ISO week no." */
const FILLERS = anyWord(
  "no nr num number id index of the iso calendar fiscal financial reporting plan(ning)? operating trading forecast demand delivery service sales booking order work(ing)? billing " +
    "start(ing)? end(ing)? begin(ning)? commencing from to pick_?up drop_?off departure arrival return clock and in",
);
const DATE = anyWord(
  "date dates datetime timestamp dteday datum fecha дата 日付 日期 날짜 (start|end)datum",
);
const PER = anyWord("per by each to_date");
export const START = anyWord(
  "start\\S* begin\\S* from out pick(ed)?_?up depart\\S* collect\\S* check_?out von début inicio",
);
export const END = anyWord(
  "end\\S* finish\\S* stop to until in back due return\\S* drop(ped)?_?off arriv\\S* check_?in bis fin",
);
/** Headings over the names of places or kinds of vehicle. */
export const GROUPING =
  /^(vehicle )?(depot|site|branch|location|region|area|city|country|type|class|category|model|standort|dépôt)s?( name)?$/;
export const PART_OF_DAY =
  /^(am|pm|morning|midday|afternoon|evening|day|night|early|late|(off.?)?peak|shift ?\w)( shift)?$/i;
export const INDEX = /^(|no|nr|num|number|id|index|instant|row|seq)$/;

const DAY_OF_MONTH = new RegExp(`^\\d\\d? (${MONTH.replace(/ /g, "|")})( |$)`, "u");
const NUMBERED_PERIOD = /^(\d+ )?(w|wk|week|kw|d|day|m|month|p|period|hour)( \d+)+$/;

/** In order: the first that matches decides. */
const OTHERS: readonly (readonly [Meaning, RegExp])[] = [
  [
    "notes",
    /^(notes?|comments?|remarks?|bemerkung(en)?|kommentare?|commentaires?|notas?|opmerking(en)?)$/,
  ],
  [
    "mean",
    /^(average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|media|média|gemiddelde?|平均|среднее)( |$)| (average|avg|mean)$/,
  ],
  ["max", /^(max|maximum|máximo|peak|highest|最大)( |$)| (max|maximum)$/],
  ["min", /^(min|minimum|mínimo|lowest|最小)( |$)| (min|minimum)$/],
  ["statistic", /^(median|count|std? ?dev\S*|standard deviation|sd)$/],
  [
    "month",
    new RegExp(`^(\\d+ )*(${MONTH.replace(/ /g, "|")})( \\d+)*$|^(\\d+ 年 )?\\d+ 月$`, "u"),
  ],
  [
    "quarter",
    anyWord(
      "(q|qtr|quarter|quartal|trim|trimestre|kwartaal)_[1-4] [1-4]_((st|nd|rd|th)_)?(q|qtr|quarter|quartal) (first|second|third|fourth)_quarter",
    ),
  ],
  ["half", /^(\d+ )?(h|hy|half) [12]( \d+)?$|^(first|second|1 st|2 nd) half/],
  ["year", /^((fy|cy|year) \d+( \d+)?|ytd|annual|(full|whole) year|year to date)$/],
];

const WORK_WORDS = "trips? rides? journeys? orders? jobs? deliveries bookings? drivers? fahrten";
/** Measures that may each take a vehicle. */
export const WORK = anyWord(WORK_WORDS);
/** Things that are counted beside vehicles, and never pooled with them. */
export const MEASURE = anyWord(
  `${WORK_WORDS} parcels passengers? staff ` +
    "km kms miles? mileage distance hours days minutes duration fuel litres weight tonnes " +
    "costs? prices? rates? revenue fares? farebox spend sales share percent utili[sz]ation occupancy temp(erature)? " +
    "kosten coût",
);
export const VEHICLES = anyWord(
  "vehicles? vans? cars? trucks? lorry lorries (mini)?bus(es)? coach(es)? taxis? cabs? bikes? bicycles? trailers? " +
    "fleet demand needed required hires fahrzeuge bedarf véhicules vehículos",
);
const SCENARIO = anyWord(
  "low base high mid medium best worst likely scenario forecast actual plan budget",
);
/** Lower-case words and numbers with single spaces: "Week_No.3" is "week no 3". */
export function wordsOf(text: string): string {
  const spaced = normalise(text.slice(0, 80)).replace(/([a-z])([A-Z][a-z])/g, "$1 $2");
  return (spaced.toLowerCase().match(/[\p{L}\p{M}]+|\d+/gu) ?? []).join(" ");
}

export interface PeriodWord {
  readonly name: string;
  /** The highest number that it runs to before starting again. */
  readonly most: number;
}

/** Whether one period is part of another, as "day" is of "week". */
export function isFiner(name: string, than: string): boolean {
  const [a, b] = [name, than].map((one) => PERIODS.findIndex(([period]) => period === one));
  return a < b;
}

/** The period that a heading such as "Week no." is about, if it says nothing else. */
export function periodNamed(words: string): PeriodWord | undefined {
  const found = PERIODS.filter(([, pattern]) => pattern.test(words));
  let rest = words;
  for (const pattern of [...found.map(([, one]) => one), FILLERS]) {
    rest = rest.replace(new RegExp(pattern, "gu"), "");
  }
  return found.length > 0 && rest.trim() === ""
    ? { name: found[0][0], most: found[0][2] }
    : undefined;
}

const known = new Map<string, Meaning>();

export function meaningOf(text: string): Meaning {
  // Most long lists of labels are dates, or repeat a few words.
  if (/^\s*\d+[-/.:]\d+[-/.:\d TZ+]*([AP]M)?\s*$/i.test(text)) return "point";
  let meaning = known.get(text);
  if (!meaning) {
    if (known.size > 500) known.clear();
    meaning = lookUp(text);
    if (text.length < 100) known.set(text, meaning);
  }
  return meaning;
}

function lookUp(text: string): Meaning {
  const words = wordsOf(text);
  // FLEET.DEMAND relies on this to keep any type's name from being taken for a label.
  if (words.startsWith("type ") || words === "type") return "vehicles";
  if (/^(19|20)\d\d$/.test(words)) return "year";
  // First, because a long list of these would make every other test a million times.
  if (NUMBERED_PERIOD.test(words)) return "point";
  if (FIELD.test(words)) return "field";
  if (TOTAL.test(words) || TOTAL_UNSPACED.test(words))
    return GRAND.test(words) ? "grandTotal" : "total";
  if (PIVOT.test(words)) return "pivot";
  if (DAY_OF_MONTH.test(words)) return "point";
  const other = OTHERS.find(([, pattern]) => pattern.test(words));
  if (other) return other[0];
  if (weekdayNamed(words.replace(/^\d+ /, "")) !== undefined) return "point";
  const isAboutDates = words.endsWith("date") || (DATE.test(words) && !VEHICLES.test(words));
  if (isAboutDates && !PER.test(words)) return "date";
  if (periodNamed(words)) return "period";
  if (MEASURE.test(words) && !VEHICLES.test(words)) return "measure";
  if (VEHICLES.test(words)) return /\b(cost|price|rate)s?\b/.test(words) ? "measure" : "vehicles";
  if (text.includes("%")) return "measure";
  const isIndex = words ? INDEX.test(words) : text.trim() === "#";
  // "Data" is a date in several languages.
  if (isIndex || /^(data|when)$/.test(words) || START.test(words) || END.test(words)) return "hint";
  return SCENARIO.test(words) ? "scenario" : "name";
}

export function namesAPeriod(meaning: Meaning | undefined): boolean {
  return PERIOD_NAMES.has(meaning);
}

export function isTotal(meaning: Meaning | undefined): boolean {
  return TOTALS.has(meaning);
}
