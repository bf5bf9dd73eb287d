import {CATALOGUE, isLocalSosiCode, type CatalogueEntry, type Datum} from '../systems/catalogue.js';
import {
  findEpsgSystem,
  getBuiltInSystem,
  type CoordinateSystem
} from '../systems/coordinate-system.js';
import {
  findHeightDatum,
  isGnssCode,
  isHorizontalCode,
  type HeightDatum
} from '../systems/epsg-codes.js';
import {OUTDATED_PREFIX, readGuessComment} from './own-comments.js';
import {readPhrases, type Phrase, type Role, type Traits} from './phrases.js';

/** A coordinate system as a header, a comment or a file name gives it. */
export interface Mention {
  /** How to call it in a message when it has no definition. */
  label: string;
  system: CoordinateSystem | null;
  /** A bare "UTM 32" is EUREF89 only until something else names the datum. */
  isDatumAssumed: boolean;
}

/** What one text says of the file that it stands in. */
export interface Mentions {
  /** The systems that it says the file is in. More than one if the wording does not settle it. */
  systems: Mention[];
  /** Whether it speaks of the outcome, as "converted to" does, and so beats a plain statement. */
  isResult: boolean;
  datum: Datum | null;
  /** Less than a whole name, or a name in passing. It narrows a guess. */
  hints: Traits[];
  denied: Traits[];
  heightDatum: HeightDatum | null;
  /** The K.sys that the writer's comment marks as a guess. */
  guessedCode: number | null;
}

/** Bounds the work on a row. A KOF row has 80 characters. */
const MAX_READ_LENGTH = 500;

/** A cheap test that most comments fail. */
const KEYWORD =
  /EPSG|SRID|SYS|SOSI|[UNKZ]TM|NGO|REF|ETR|CRS|DATUM|PROJEKSJON|PROJECTION|[SZ]ONE?\W*_?\d|AKSE|AXIS|GRID|EUROPE|OSGB|DHDN|PULK|RD.NEW|PLANE|(ED|NN|WGS|EU|RT|KP|TM|ISN|NAD|GDA|RGF|LV|CH|BERT).?\d\d/i;

/** EUREF89 and WGS84 count as one datum. */
export function isSameDatum(one: Datum, other: Datum): boolean {
  return one === other || [one, other].every(datum => datum === 'EUREF89' || datum === 'WGS84');
}

export function hasTraits(entry: CatalogueEntry | null, {datum, family, zone}: Traits): boolean {
  return (
    entry !== null &&
    (!datum || isSameDatum(datum, entry.datum)) &&
    (!family || family === entry.family) &&
    (!zone || zone === entry.zone)
  );
}

/** Reads K.sys: a SOSI code or an EPSG code. */
export function readSystemCode(code: number): Mention {
  const entry = CATALOGUE.find(candidate => candidate.sosi === code);
  return {
    label: isLocalSosiCode(code) ? `local grid K.sys ${code}` : `K.sys ${code}`,
    system: entry ? getBuiltInSystem(entry) : findEpsgSystem(code),
    isDatumAssumed: false
  };
}

/** Finds what a comment or a file name says of systems. `null` when it says nothing. */
export function findMentions(text: string): Mentions | null {
  if (!KEYWORD.test(text) || text.startsWith(OUTDATED_PREFIX.trimEnd())) return null;
  const guessedCode = readGuessComment(text);
  const phrases = guessedCode ? [] : readPhrases(text.slice(0, MAX_READ_LENGTH));
  if (phrases.length === 0 && !guessedCode) return null;
  const names = phrases.flatMap(identify);
  return {...weighNames(names), heightDatum: weighHeights(phrases), guessedCode};
}

/** A phrase about north and east, with the traits of its code, if it is one. */
interface Name extends Phrase {
  coded?: Mention;
}

function identify(phrase: Phrase): Name[] {
  const {epsg, sosi, foreign, height, isOffTopic} = phrase;
  const code = epsg ?? sosi;
  if (height || (code !== undefined && (!isHorizontalCode(code) || isGnssCode(code)))) return [];
  if (foreign) return [{...phrase, coded: {label: foreign, system: null, isDatumAssumed: false}}];
  const name: Name = {...phrase};
  if (code) {
    name.coded = epsg
      ? {label: `EPSG:${code}`, system: findEpsgSystem(code), isDatumAssumed: false}
      : readSystemCode(code);
    const {datum, family, zone} = name.coded.system?.entry ?? {};
    Object.assign(name, {datum, family, zone});
  }
  if (name.datum === 'NGO1948') name.family ??= 'ngo';
  return isOffTopic && !name.zone && name.datum !== 'ED50' ? [] : [name];
}

function namesGrid({coded, family, zone}: Name): boolean {
  return Boolean(coded ?? family ?? zone);
}

function weighNames(names: Name[]): Omit<Mentions, 'heightDatum' | 'guessedCode'> {
  const having = (role: Role): Name[] => names.filter(name => name.role === role);
  const [stated, sources] = [having('stated'), having('source')];
  const allResults = having('result');
  // Of several conversions the last one counts.
  const last = allResults.map(name => name.isConverted && namesGrid(name)).lastIndexOf(true);
  const results = allResults.slice(Math.max(0, last));
  // In "ED50 til UTM32" the plain name is the source, for want of another.
  const plain = last >= 0 && sources.length === 0 ? [] : stated;
  const resultDatum = results.filter(name => name.datum).at(-1)?.datum;
  // "ED50-EUREF89" settles nothing, but more likely ends in the second.
  const loneDatums = plain.flatMap(name => (name.zone || name.coded ? [] : (name.datum ?? [])));
  const datums = resultDatum ? [resultDatum] : loneDatums.reverse();
  const datum = datums.at(0) ?? null;

  const grids = results.some(namesGrid)
    ? results.filter(namesGrid)
    : plain.filter(namesGrid).map(name => convertDatum(name, resultDatum));
  // "Fra UTM sone 32 til sone 33" says UTM once.
  const family = names.find(name => name.family && name.family !== 'ngo')?.family;
  // Unknown words between a zone and ED50 may well say that it is not the zone's datum.
  const ed50 = resultDatum ? undefined : plain.find(name => name.datum === 'ED50' && !name.coded);
  const isLoose = ed50 && grids.every(name => !name.coded && name.zoneAt !== ed50.datumAt);
  const named = grids
    .flatMap(name =>
      (name.datum || !datum ? [name.datum] : datums)
        .flatMap(each => (isLoose && each === 'ED50' ? [each, 'EUREF89' as const] : [each]))
        .flatMap(each => resolve({...name, family: name.family ?? family, datum: each}))
    )
    .filter(
      ({system}, index, all) => !system || all.findIndex(other => other.system === system) === index
    );
  // "Trolig UTM32" makes a guess, and no fact.
  const isHedged = [...results, ...plain].some(name => name.isHedged);
  const systems = named.filter(({system}) => !isHedged || !system?.entry);
  const hints: Traits[] = [
    ...grids,
    // A change of datum alone leaves the zone as it was.
    ...(resultDatum && grids.length === 0 ? sources : [])
      .filter(({family, zone = 0}) => (family ? family === 'utm' : zone > 30))
      .map(({zone}): Traits => ({family: 'utm', zone})),
    // UTM zones can be guessed without help from what may be a wish.
    ...having('aside').filter(({family, zone}) => zone && (family === 'ntm' || family === 'ngo'))
  ];
  const [first] = named;
  const ownDatum = named.length === 1 && !first.isDatumAssumed && first.system?.entry?.datum;
  return {
    systems,
    isResult: results.length > 0,
    // WGS84 alone is mostly talk of GNSS, and changes no position.
    datum: ownDatum || (datum === 'WGS84' && !resultDatum ? null : datum),
    hints: systems.length > 0 ? [] : hints,
    denied: having('denied').filter(name => name.family ?? name.zone ?? name.datum === 'ED50')
  };
}

/** "ED50 UTM32, omregnet til EUREF89" is EUREF89 UTM 32. */
function convertDatum(name: Name, datum: Datum | undefined): Name {
  if (!datum || (name.datum ? isSameDatum(name.datum, datum) : !name.foreign)) return name;
  return name.family === 'utm' ? {...name, datum, coded: undefined} : {role: name.role, datum};
}

function resolve(name: Name): Mention[] {
  const {coded, datum, zone, band} = name;
  if (coded) return [coded];
  if (!zone) return [];
  // "Sone 32" is a system only with a datum, since a site has zones of its own.
  const family = name.family ?? (datum === 'NGO1948' ? 'ngo' : datum && zone > 30 ? 'utm' : null);
  if (!family) return [];
  const inZone = CATALOGUE.filter(entry => entry.family === family && entry.zone === zone);
  const entry = inZone.find(candidate => candidate.datum === datum) ?? inZone[0];
  if (entry && (band !== 'S' || family !== 'utm')) {
    const isDatumAssumed = family === 'utm' && !datum;
    return [{label: entry.name, system: getBuiltInSystem(entry), isDatumAssumed}];
  }
  // "EUREF89 UTM 22" has K.sys for a zone, and "UTM32S" is likelier southern Norway than Gabon.
  const isForeign =
    datum === 'WGS84' || (datum ? !entry && zone >= 28 && zone <= 38 : band && zone !== 32);
  if (family !== 'utm' || zone > 60 || !isForeign) return [];
  const system = datum === 'WGS84' ? findEpsgSystem((band === 'S' ? 32700 : 32600) + zone) : null;
  return [{label: `UTM ${zone}${band ?? ''}`, system, isDatumAssumed: false}];
}

function weighHeights(phrases: readonly Phrase[]): HeightDatum | null {
  const list = (role: Role): HeightDatum[] =>
    phrases
      .filter(phrase => phrase.role === role && !phrase.isHedged)
      .flatMap(({height, epsg, sosi}) => height ?? findHeightDatum(epsg ?? sosi ?? 0) ?? []);
  const stated = new Set(list('stated'));
  return list('result').at(-1) ?? (stated.size === 1 ? [...stated][0] : null);
}
