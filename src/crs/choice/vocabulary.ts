// The words of comments and file names that bear on a coordinate system, in Norwegian and English.

/** Each step rewrites the text in capitals, towards words and numbers with one blank between. */
const SPELLING: [RegExp, string][] = [
  // A geoid model's name often holds a zone or a datum, and tells only of the heights.
  [/(?:HREF|GEOID\S* (?=\w*(?:NN|EGM)\w*_))(?:[\w.-]*?(NN_?\d+))?[\w.-]*/g, ' GEOID $1 , '],
  [/Æ/g, 'AE'],
  [/Ø/g, 'OE'],
  [/Å/g, 'AA'],
  [/(?<![A-Z\d])\d{1,4}([./-])\d\d?\1\d{2,4}/g, ' DATE '],
  // A chainage, a point's name or a pipe's size.
  [/\b(?:KP|CH|LV) \d+|\bED ?50 ?MM\b/g, ' LABEL '],
  [/<[-=]+|←/g, ' FRA '],
  [/[-=]+>|[→⇒]|(?<!<[^>]{0,40})>/g, ' TIL '],
  [/N['’]T\b/g, ' NOT'],
  [/(\d{4}) ?\+ ?(?=\d{4}\b)/g, '$1 EPSG '],
  [/(?<=\d)\/(?=\d)/g, ' OR '],
  [/\b(TIDL|OPPR|EX|NR)\./g, '$1'],
  [/\?/g, ' MAYBE , '],
  [/[,;!|]|\.(?= |$)| [-–] /g, ' , '],
  [/[()]|(?:UTM|NTM|EPSG|EUREF)(?=[SZ]ONE|UTM|NTM|[^A-Z]|$)/g, ' $& '],
  [/\d(?=[A-Z]{2})|[A-Z](?=\d)/g, '$& '],
  [/[^A-Z\d,()]+/g, ' '],
  // "UTM 32 eller 33" names two zones.
  [/(UTM|NTM)( [SZ]ONE)? \d\d? (?:OG|AND|ELLER|OR|TIL|TO)(?= \d\d?\b)/g, '$& $1'],
  [/\b(?:NO LONGER|INSTEAD OF|RATHER THAN|UNLIKE|MOTSETNING TIL|I ?STEDE[NT] ?FOR)\b/g, 'NOT'],
  [/\b(?:SKAL (?:VAERE|LESES|TOLKES|BRUKES)|(?:SHOULD|MUST) BE (?:IN|READ|USED))\b/g, 'IS'],
  [/\b(?:FIL(?:EN|A|E)|KOORDINATENE|COORDINATES) (?:ER|IS|ARE)\b/g, 'DELIVERED'],
  [/\b(?:CLOSE|NEXT|GRENSE\w*|EQU\w+|SIMILAR) (?:TO|TIL|MOT)\b/g, 'OLD'],
  [/\b(?:KONTROLL\w*|SJEKK\w*) MOT\b|\bAGAINST\b|\b(?:EGEN|SEPARATE?) FILE?\b(?: FOR\b)?/g, 'OLD'],
  [/\b(?:ERSTATTET|AVLOEST|BYTTET(?: UT)?|REPLACED|SUPERSEDED) (?:AV|MED|BY|WITH)\b/g, 'TIL'],
  // Not 31-36, which may be meant as zones.
  [/(?<=(?:KOORDINAT|COORDINATE )SYSTEM )(?=(?:2[1-6]|2583\d|597[1-6])(?: [,(]| ?$))/g, 'KSYS '],
  [/\b(?:TO BE|\w+ES SENERE)\b/g, 'WILL']
];

export function normalizeSpelling(text: string): string {
  const capitals = text.replace(/\p{Ll}{2}(?=\p{Lu})/gu, '$& ').toUpperCase();
  return SPELLING.reduce((result, step) => result.replace(...step), capitals);
}

/** A part of a system's name, or else any word or mark. */
export const TOKEN = new RegExp(
  [
    /(?:EPSG|SRID) (?:[()] |[CK]ODE |ID |NR )*(?<epsg>\d{4,6})/,
    /(?:KOORDSYS|SYSKODE|K ?SYS|SOSI KODE) (?<sosi>\d{1,5})/,
    /NN (?<height>2000|(?:19)?54)/,
    /(?<ED50>(?:ED|EUROPE\w+(?: DATUM)?) (?:19)?50|EUROPE(?:ISK|AN) DATUM(?! \d))/,
    /(?<foreign>SWEREF(?: 99)?(?: TM)?|RT (?:90|38)|ED 87|DKTM|KP 2000|(?:ETRS (?:89 )?)?(?:TM 35 FIN|GK \d\d)|ISN (?:93|20\d\d)|OSGB|BRITISH NATIONAL GRID|IRISH GRID|NAD (?:19)?(?:27|83)|GDA (?:94|2020)|DHDN|RGF 93|LAMBERT (?:93|72)|LV (?:95|03)|CH 1903|RD NEW|PULKOVO|STATE PLANE|NZTM|(?<=(?:SYSTEM|CRS|DATUM|SJON|TION) )(?:[KY]KJ|MGA|ITM|BNG|S 34[JS]?)|SYSTEM 34[JS])/,
    /(?<EUREF89>(?:EUREF|ETR[SF])(?: (?:19)?89)?|EU 89)/,
    /(?<WGS84>WGS (?:19)?84)/,
    /(?<family>UTM|NTM|NGO)(?<year> (?:19)?48)?/,
    /(?<zoneWord>(?:[SZ]ONE?|AKSE|AXIS) (?:NR )?)?(?<zone>\d\d?|(?<=(?:E|IS) )I|I[IV]I?|VI{0,3})(?<band>[NSVW])?/,
    /[A-Z\d]+/
  ]
    .map(pattern => `${pattern.source}\\b`)
    .join('|') + '|[,()]',
  'g'
);

/** What a word does to the names that follow it. The first that fits counts. */
const WORDS = {
  from: /FRAA?|FROM|EX|VAR|WAS|WERE|ERSTATTER|AVLOESER|SUPERSEDES|REPLAC\w+/,
  formerly: /OPPR|OPPRINNELIGE?|OPPHAV\w+|ORIGINALLY|INITIALLY|TIDL\w*|FORMER\w*|PREVIOUS\w*/,
  old: /FOER|BEFORE|LEGACY|TILSVAR\w+|GAMM?[AE]LT?|GAMLE|OLD|ORIGINAL\w*|KILDE\w*|SOURCE|INPUT|INNDATA|BAKGRUNN\w*|KARTGRUNNLAG\w*|ORTOFOTO\w*|BASEMAP/,
  to: /TIL|TO|INTO/,
  now: /NAA|NOW|CURRENT\w*|GJELDENDE|EGENTLIG|ACTUALLY|TARGET|OUTPUT/,
  delivered: /LEVERT|DELIVERED|EKSPORTERT|EXPORTED|LAGRET|SAVED/,
  not: /IKKJ?E|NOT|ALDRI|NEVER|H?VERKEN|NEITHER|FEIL|FEILAKTIG|WRONG\w*|INCORRECT\w*|UTGAA\w+|OBSOLETE/,
  wish: /SKAL|VIL|BOER|KAN|MAA|OENSKER|TRENG\w+|KREV\w+|HVIS|OGSAA|AVVIK|TILLEGG|SAMMENLI\w+|WILL|WOULD|SHOULD|SHALL|MUST|CAN|WANTS?|NEEDS?|PREFERS?|REQU\w+S|IF|ALSO|SEE?|COMPAR\w+|DIFFER\w*/,
  wanted: /OENSK\w+|BESTILT|WANTED|NEEDED|PREFERRED|REQU\w+/,
  without: /INGEN|UTEN|NON|WITHOUT/,
  convert: /TRANSFORM\w*|[CK]ONVER\w+|OMREGN\w+|REGNET|REPROJ\w+/,
  use: /BRUK\w*|BENYTT\w+|GJELDER|STEMMER|RIKTIG|GYLDIG|USED?|VALID|CORRECT|APPLY/,
  maybe:
    /TROLIG|TRULEG|ANTA[TKGRS]\w*|SANNSYNLIG\w*|KANSKJE|MULIGENS|USIKKER\w*|GJETT\w+|MAYBE|PERHAPS|PROBABL\w|POSSIBLY|LIKELY|\w+SUM(?:ED|ABLY)|UNCERTAIN|UNSURE|GUESS\w*/,
  otherTopic:
    /\w*HOE?[YG]D\w*|HEIGHTS?|VERTI[CK]AL\w*|ELEVATIONS?|GEOID\w*|GNSS|GPS|RTK|BASE(?:STASJON\w*)?|CPOS/,
  ownTopic: /GRUNNRISS\w*|HORI[SZ]ONTAL\w*|KOORDINATSYSTEM\w*|PROJEKSJON|PROJECTION/,
  stop: /,|MEN|BUT|MENS|WHILE/,
  is: /ER|IS|ARE/,
  link: /MED|WITH|BASERT|BASED|PAA|ON|M|\w*ELLIPSOID\w*|HAYFORD|INTERNATIONAL|NORD|NORTH|NORGE|\d+/,
  filler:
    /[IAN]|IN|AV|OF|DE[TN]|THE|E[TN]|OG|AND|ELLER|N?OR|SOM|AS|LENGER|ENNAA|FINNES|YET|BE|BLE|DO|DOES|DAT(?:A|UM\w*)|\w*SYSTEM\w*|[CK]OORD\w*|CRS|GRID|NORWAY|[SZ]ONE/
};

export type WordKind = keyof typeof WORDS;

let wordPatterns: [WordKind, RegExp][] | undefined;

export function classifyWord(word: string): WordKind | null {
  wordPatterns ??= Object.entries(WORDS).map(([kind, {source}]) => [
    kind as WordKind,
    new RegExp(`^(?:${source})$`)
  ]);
  return wordPatterns.find(([, pattern]) => pattern.test(word))?.[0] ?? null;
}
