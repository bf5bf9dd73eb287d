// The ways in which people and programs spell the names of systems.
import {CATALOGUE} from '../systems/catalogue.js';

/** Applied in order to a text in capitals. In the result, blanks separate all words and marks. */
const REWRITES: [RegExp, string][] = [
  // A geoid model's name, such as "HREF2018B_NN2000_EUREF89", is cut down to "GEOID NN2000". Its
  // "EUREF89" says nothing about the file's grid.
  [/(?:HREF|GEOID\S* (?=\w*(?:NN|EGM)\w*_))(?:[\w.-]*?(NN_?\d+))?[\w.-]*/g, ' GEOID $1 ; '],
  [/Æ/g, 'AE'],
  [/Ø/g, 'OE'],
  [/Å/g, 'AA'],
  // Masks dates ("31.12.2024"), times ("12:30") and the pipe size "ED 50 mm", so that they are not
  // read as zones or as the datum ED50.
  [/(?<![A-Z\d])(?:\d{1,4}([./-])\d\d?\1\d{2,4}|\d\d:\d\d)|\bED ?50 ?MM\b/g, ' 000 '],
  [/<[-=]+|←/g, ' FRA '],
  [/[-=]+>|[→⇒]|(?<!<[^>]{0,40})>/g, ' > '],
  [/N['’]T\b/g, ' NOT'],
  [/\((EPSG|SRID)\) ?:/g, ': $1 '],
  [/EPSG[:=]+/g, 'EPSG '],
  [/=/g, ':'],
  // "EPSG:25832+5941" is two codes, and "UTM 32/33" two zones. "Euref89/33" is one name.
  [/(\d{4}) ?\+ ?(?=\d{4,5}\b)/g, '$1 EPSG '],
  [/(?<=\d)(?<!89|50)\/(?=\d)/g, ' OR '],
  [/KOORD\. ?SYS\w*\.?/g, 'KOORDINATSYSTEM'],
  [/\bNR\./g, 'NR'],
  [/[!|]|\.(?= |$)/g, ';'],
  [/ [-–] /g, ','],
  [/[(),;:?]|(?:UTM|NTM|EPSG|EUREF)(?=[SZ]ONE|UTM|NTM|[^A-Z]|$)/g, ' $& '],
  [/\d(?=[A-Z]{2})|[A-Z](?=\d)/g, '$& '],
  [/[^A-Z\d(),;:?>]+/g, ' '],
  [/(UTM|NTM)( [SZ]ONE)? \d\d? (?:OG|AND|ELLER|OR|TIL|TO|>)(?= \d\d?\b)/g, '$& $1'],
  // Marks the 22 of "Koordinatsystem: 22" as a K.sys code. The codes 31-36 are not marked, since
  // the author may have meant a UTM zone.
  [
    /(?<=(?:KOORDINAT|COORDINATE )SYSTEM (?:: )?)(?=(?:2[1-6]|2583\d|597[1-6]) (?:[,;(]|$))/g,
    'KSYS '
  ]
];

/** "Euref89_UTM33(sone)" becomes " EUREF 89 UTM 33 ( SONE ) ". */
export function normalizeSpelling(text: string): string {
  const capitals = ` ${text.replace(/\p{Ll}{2}(?=\p{Lu})/gu, '$& ').toUpperCase()} `;
  return REWRITES.reduce((result, rewrite) => result.replace(...rewrite), capitals);
}

/** Names of systems abroad that can mean nothing else. */
const FOREIGN =
  /SWEREF(?: 99)?(?: TM)?|RT (?:90|38)[ \d,]+GON|ED 87|DKTM|(?:ETRS (?:89 )?)?TM 35 FIN|ETRS (?:89 )?GK \d\d|ISN (?:93|20\d\d)|OSGB|(?:BRITISH NATIONAL|IRISH) GRID|NAD (?:19)?(?:27|83)|GDA (?:94|2020)|DHDN|RGF 93|LAMBERT (?:93|72)|CH 1903 LV (?:95|03)|RD NEW|PULKOVO|STATE PLANE|NZTM|SYSTEM 34[JS]/;

/**
 * Short names of systems abroad. "RT90" or "KP2000" may also be a chainage, a manhole or initials,
 * so they count only after a label such as "Koordinatsystem".
 */
const FOREIGN_BEHIND_LABEL =
  /(?<=\b(?:(?:[CK]OORD|REF)\w*SYSTEM|SYSTEM|CRS|DATUM|PROJEKSJON|PROJECTION) (?:: )?)(?:RT (?:90|38)|KP 2000|GK \d\d|LV (?:95|03)|CH 1903|[KY]KJ|MGA|ITM|BNG|S 34[JS]?)/;

const SHORT_SOSI_CODES = CATALOGUE.map(({sosi}) => sosi).filter(code => code < 1000);

/** One part of a name, in a normalized text. "ED50 UTM 32" has three. */
export const NAME_PART = new RegExp(
  [
    /(?:EPSG|SRID) (?:[():] |[CK]ODE |ID |NR )*(?<epsg>\d{4,6})/,
    /(?:KOORDSYS|SYSKODE|K ?SYS) (?:: )?(?<sosi>\d{1,5})/,
    // Only a known system's code counts here, since "SOSI-kode 1101" is a feature's theme code.
    new RegExp(`SOSI KODE (?:: )?(?<knownSosi>${SHORT_SOSI_CODES.join('|')})`),
    /NN (?<height>2000|(?:19)?54)/,
    /(?<ED50>(?:ED|EUROPE\w+(?: DATUM)?) (?:19)?50|EUROPE(?:ISK|AN) DATUM(?! \d))/,
    new RegExp(`(?<foreign>${FOREIGN.source}|${FOREIGN_BEHIND_LABEL.source})`),
    /(?<EUREF89>(?:EUREF|ETR[SF])(?: (?:19)?89)?|EU 89)/,
    /(?<WGS84>WGS (?:19)?84)/,
    /(?<NGO1948>NGO (?:19)?48)/,
    /(?<family>UTM|NTM|NGO)/,
    /(?<zoneWord>(?:[SZ]ONE?|AKSE|AXIS) (?:NR )?(?:: )?)?(?<zone>\d\d?|(?<=(?:E|IS|:) )I|I[IV]I?|VI{0,3})(?<band>[NSVW])?/
  ]
    .map(pattern => `\\b${pattern.source}\\b`)
    .join('|'),
  'g'
);

/** Words that people put in and around a name, and that say nothing more: "UTM33 med datum ED50". */
export const PADDING =
  /[NVWM]|I|IN|PAA|BASERT|MED|WITH|OG|AND|NORWAY|NORGE|NORD|NORTH|OSLO|[23]D|MET(?:ER|RE)S?|GK|GAUSS|KR(?:UE?| )GER|DATUM|GRID|CRS|SOSI|[SZ]ONE|\w*SYSTEM|[CK]OORD\w*|PROJ|\w*PROJEKSJON|PROJECTION|GRUNNRISS|HORI[SZ]ONTAL|\w*ELLIPSOIDE?|HAYFORD|INTERNATIONAL(?: 1924)?|GRS (?:19)?80/;

/** A comment that starts "Lokalt koordinatsystem", "Local grid" or "Koordinatsystem: lokalt". */
export const LOCAL_GRID_STATEMENT =
  /^\W*(?:lo[ck]alt? (?:grid|(?:[ck]oord\S* ?)?system)|[ck]oord[^:]*: *lo[ck]alt?)\b/i;

/** Finds the UTM zone in an EPSG code that lacks the word "EPSG": 33 in "grense_25833.kof". */
export const ZONE_IN_BARE_CODE = /^(?!.*EPSG).*(?<!\d)258(3\d)(?!\d)/i;

/** A cheap first test on the raw text. Most comments fail it, and are not searched for names. */
export const MAY_HOLD_NAME =
  /EPSG|SRID|SYS|SOSI|[UNKZ]TM|NGO|REF|ETR|CRS|DATUM|PROJEKSJON|PROJECTION|[SZ]ONE?\W*_?\d|AKSE|AXIS|GRID|EUROPE|OSGB|DHDN|PULK|RD.NEW|PLANE|(ED|NN|WGS|EU|RT|TM|ISN|NAD|GDA|RGF|CH|BERT).?\d\d/i;
