// Coordinate systems, and the choice of one.
import {quote} from '../quote.js';
import {
  isAboutEd50,
  MAX_LISTED_SYSTEMS,
  type BareName,
  type ConflictFacts,
  type GuessFacts,
  type NamingSource,
  type Placement,
  type SystemLabel,
  type SiteLocation
} from '../system-facts.js';
import type {Audience, Wording} from '../wording.js';
import {error, warning} from './entries.js';

export function describeSystem({id, name}: SystemLabel): string {
  if (!id.startsWith('EPSG:')) return quote(name);
  return name === id ? id : `${name} (${id})`;
}

function describeBareName({label, isLocalGrid}: BareName): string {
  return isLocalGrid ? `local grid ${label}` : label;
}

/** Such as "near Oslo", or "outside Norway, at 59.9° N 16.8° E". */
function describeWhere({town, kilometres, longitude, latitude, isAbroad}: SiteLocation): string {
  const abroad = isAbroad ? 'outside Norway, ' : '';
  if (town)
    return abroad + (kilometres === null ? `near ${town}` : `${kilometres} km from ${town}`);
  const north = `${Math.abs(latitude).toFixed(1)}° ${latitude < 0 ? 'S' : 'N'}`;
  return `${abroad}at ${north} ${Math.abs(longitude).toFixed(1)}° ${longitude < 0 ? 'W' : 'E'}`;
}

function describePlacement({system, where}: Placement): string {
  return describeSystem(system) + (where ? ` ${describeWhere(where)}` : '');
}

function listPlacements(placements: Placement[]): string {
  const listed = placements.slice(0, MAX_LISTED_SYSTEMS).map(describePlacement).join('; ');
  const more = placements.length - MAX_LISTED_SYSTEMS;
  return more > 0 ? `${listed}; ${more} more` : listed;
}

/** Such as "EUREF89 UTM 32 (EPSG:25832), which puts the site near Oslo". */
function describeOutcome({system, where}: Placement): string {
  const outcome = where ? `puts the site ${describeWhere(where)}` : 'cannot hold these coordinates';
  return `${describeSystem(system)}, which ${outcome}`;
}

function describeGuess({chosen, others}: GuessFacts): string {
  const alternatives = others.length > 0 ? ` It could also be ${listPlacements(others)}.` : '';
  return `Guessed ${describeOutcome(chosen)}.${alternatives}`;
}

const SOURCES: Record<NamingSource, string> = {
  option: 'kof.sourceCrs',
  header: 'the header',
  comment: 'a comment',
  'file-name': 'the file name',
  default: 'kof.defaultCrs'
};

/**
 * Whether an option named the system, and the message is for a map's user. That user knows no
 * option names, so the message says "the chosen system" instead.
 */
function isOptionOnMap(source: NamingSource, audience: Audience): boolean {
  return audience === 'map' && (source === 'option' || source === 'default');
}

function says(source: NamingSource, audience: Audience): string {
  return isOptionOnMap(source, audience) ? 'the chosen system is' : `${SOURCES[source]} says`;
}

const ED50_SHIFT = ' ED50 and EUREF89 are about 200 m apart.';
const noteEd50 = (facts: {chosen: Placement}): string => (isAboutEd50(facts) ? ED50_SHIFT : '');

/**
 * Words a conflict between two systems: "read as A, though a comment says B". `describeOther` gives
 * the text for B.
 */
function conflict<Values>(
  describeOther: (values: Values) => string
): Wording<Values & ConflictFacts> {
  return {
    cause: (values, audience) =>
      `Conflicting systems: read as ${describePlacement(values.chosen)}, though ${says(values.source, audience)} ${describeOther(values)}.${noteEd50(values)}`,
    remedy: 'Check the place on the map, and correct whichever is wrong.'
  };
}

type OtherDatum = {datum: string; sameZone: SystemLabel | null};

function describeDatum({datum, sameZone}: OtherDatum): string {
  return sameZone ? `${datum}, which would make it ${describeSystem(sameZone)}` : datum;
}

/** `named` is a system that the file or an option names, but that cannot hold the coordinates. */
type Unknown = {named: {source: NamingSource; system: SystemLabel} | null};

function describeUnknown({named}: Unknown, audience: Audience): string {
  const cause = named
    ? `${says(named.source, audience)} ${describeOutcome({system: named.system, where: null})}`
    : 'the file names none';
  return `Unknown coordinate system: ${cause}.`;
}

type InOption = {option: string};

/**
 * Words the error for a system that was given in an option, but cannot be used. A programmer is
 * given the option's name. A map's user, who may have typed the system in, is not.
 */
function badSystem<Values>(
  describeFault: (values: Values) => string,
  remedy: string
): Wording<Values & InOption> {
  return {
    cause: (values, audience) =>
      `${audience === 'map' ? 'Not a coordinate system' : `Bad option ${values.option}`}: ${describeFault(values)}.`,
    remedy,
    mapRemedy: CHOOSE_A_CODE
  };
}

// These remedies ask for the EPSG code in the file name, since that works for both point lists and
// KOF. They show no example code, since people would copy it.
const NAME_IT = 'put the right code in the file name, after "epsg".';
const CHECK_AND_NAME = `Check the place on the map. If it is wrong, ${NAME_IT}`;
const FIND_IT = `Find the system of your site, and ${NAME_IT}`;
const OR_GIVE_CODE = "Or give its 'EPSG:n' as kof.sourceCrs, or a place near the site as kof.near.";
const OR_KEEP_GRID = "as kof.sourceCrs, or keep the grid with kof.targetCrs: 'source'.";
const ASK_FOR_EUREF89 = 'Ask for the file in EUREF89 UTM or NTM.';
const CHOOSE_A_CODE = 'Choose an EPSG code.';

export const SYSTEM_PROBLEMS = {
  'system-guessed': warning<GuessFacts>('crs-inferred', {
    cause: describeGuess,
    remedy: `${CHECK_AND_NAME} ${OR_GIVE_CODE}`,
    mapRemedy: CHECK_AND_NAME
  }),
  'ksys-guessed': warning<GuessFacts>('crs-inferred', {
    cause: describeGuess,
    remedy:
      'If the place is right, delete the words that call it a guess. If not, correct the system in the file.'
  }),
  'other-system-named': warning(
    'crs-conflict',
    conflict<{other: Placement}>(({other}) => describeOutcome(other))
  ),
  'unknown-system-named': warning('crs-conflict', conflict<BareName>(describeBareName)),
  'local-grid-named': warning(
    'crs-conflict',
    conflict<object>(() => 'that it is a local grid')
  ),
  'other-datum-named': warning('crs-conflict', conflict<OtherDatum>(describeDatum)),
  'datum-in-sentence': warning<ConflictFacts & OtherDatum>('crs-conflict', {
    cause: values =>
      `A comment mentions ${describeDatum(values)}. The file is read as ${describePlacement(values.chosen)}.${noteEd50(values)}`,
    remedy: 'If the comment is about these coordinates, correct the system.'
  }),
  'system-denied': warning(
    'crs-conflict',
    conflict<object>(() => 'that it is not')
  ),
  'system-from-sentence': warning<{chosen: Placement; other: Placement}>('crs-conflict', {
    cause: values =>
      `The system is taken from a comment: read as ${describePlacement(values.chosen)}. Without that comment it would be ${describePlacement(values.other)}.${noteEd50(values)}`,
    remedy: CHECK_AND_NAME
  }),
  'only-source-named': warning<BareName & {chosen: Placement}>('crs-conflict', {
    cause: values =>
      `The file only says what it came from, ${describeBareName(values)}. It is read as ${describePlacement(values.chosen)}.`,
    remedy: CHECK_AND_NAME
  }),
  'ksys-like-zone': warning<{zone: number; euref89Code: number}>('crs-conflict', {
    cause: ({zone}) =>
      `K.sys ${zone} is ED50, not EUREF89 UTM ${zone}, so the file is read as ED50. That is rare in a recent survey.${ED50_SHIFT}`,
    remedy: ({euref89Code}) =>
      `If it is EUREF89, change K.sys to ${euref89Code}. If it is ED50, add the row "00 Datum: ED50".`
  }),
  'system-named-late': warning<{chosen: Placement}>('crs-conflict', {
    cause: ({chosen}) =>
      `This comment names another system than ${describePlacement(chosen)}, in which the file is read.`,
    remedy: 'If it applies from here, split the file, or in KOF add an 01 row with its K.sys.'
  }),
  'system-changes': warning<{from: Placement; to: Placement}>('crs-conflict', {
    cause: ({from, to}) =>
      `The system changes here, from ${describePlacement(from)} to ${describePlacement(to)}.`,
    remedy: 'Check that the file is meant to hold both.'
  }),
  'other-heights-named': warning<{chosen: string; source: NamingSource; other: string}>(
    'crs-conflict',
    {
      cause: ({chosen, source, other}) =>
        `Conflicting height systems: read as ${chosen}, though ${SOURCES[source]} says ${other}.`,
      remedy: 'Correct whichever is wrong.'
    }
  ),
  'site-misplaced': warning<ConflictFacts & {others: Placement[]}>('outside-crs-area', {
    cause: ({chosen: {system, where}}) =>
      `The site may be in the wrong place: ${describeSystem(system)} ${where ? `puts it ${describeWhere(where)}` : 'cannot hold its coordinates'}.`,
    remedy: ({source, others}, audience) => {
      if (others.length === 0) return 'Check the system and the axis order.';
      const action = isOptionOnMap(source, audience)
        ? 'choose that system'
        : `correct the system in ${SOURCES[source]}`;
      return `It would be in Norway in ${listPlacements(others)}. If it is there, ${action}.`;
    }
  }),
  'site-in-other-zone': warning<{name: string; chosen: Placement; others: Placement[]}>(
    'outside-crs-area',
    {
      cause: ({name, chosen}) =>
        `Some points may be in another zone: the site that starts with ${quote(name)} is read as ${describePlacement(chosen)}.`,
      remedy: ({others}) =>
        `It would be in Norway in ${listPlacements(others)}. If it is there, split the file, or in KOF give each site an 01 row with its K.sys.`
    }
  ),
  'datum-shift-missing': warning<{system: SystemLabel}>('datum-unknown', {
    cause: ({system}) =>
      `No datum shift in ${describeSystem(system)}, so positions can be hundreds of metres off.`,
    remedy: 'Add +towgs84 or TOWGS84 to it, or use an EPSG code.',
    mapRemedy: CHOOSE_A_CODE
  }),
  'system-not-settled': error<Unknown & {candidates: Placement[]; mayBeLocal: boolean}>(
    'crs-unknown',
    {
      cause: (values, audience) =>
        `${describeUnknown(values, audience)} It could be ${listPlacements(values.candidates)}${values.mayBeLocal ? '; or a local grid' : ''}.`,
      remedy: `${FIND_IT} ${OR_GIVE_CODE}`,
      mapRemedy: FIND_IT
    }
  ),
  'grid-seems-local': error<Unknown & {isStated: boolean}>('crs-unknown', {
    cause: (values, audience) =>
      `${values.isStated ? 'Unknown coordinate system: a comment says that it is' : `${describeUnknown(values, audience)} The numbers look like`} a local grid, which has no place on a map.`,
    remedy: `Give its PROJ string ${OR_KEEP_GRID}`,
    mapRemedy: ASK_FOR_EUREF89
  }),
  'system-not-built-in': error<BareName>('crs-unsupported', {
    cause: name => `Unsupported system: ${describeBareName(name)}. It has no built-in definition.`,
    remedy: `Give its PROJ string or WKT ${OR_KEEP_GRID}`,
    mapRemedy:
      'If that is wrong, correct the system in the file. If not, ask for the file in EUREF89 UTM or NTM.'
  }),
  'code-not-built-in': error<InOption & {value: string}>('crs-unsupported', {
    cause: ({option, value}, audience) =>
      `Unsupported system ${quote(value)}${audience === 'map' ? '' : ` in ${option}`}.`,
    remedy: 'Give its PROJ string or WKT, or register the code with proj4.defs.',
    mapRemedy: ASK_FOR_EUREF89
  }),
  'not-a-system': error(
    'bad-option',
    badSystem<{value: string}>(({value}) => quote(value), "Give 'EPSG:n', a PROJ string or WKT.")
  ),
  'target-north-first': error(
    'bad-option',
    badSystem<object>(
      () => '+axis puts north first, and results have east first',
      'Leave +axis out.'
    )
  ),
  'axes-reversed': error(
    'bad-option',
    badSystem<{axis: string}>(
      ({axis}) => `+axis=${axis} is not supported`,
      'Convert the coordinates to axes that point east, north and up.'
    )
  ),
  'grid-file-missing': error(
    'bad-option',
    badSystem<{file: string}>(
      ({file}) => `the grid file ${quote(file)} is not loaded`,
      'Load it with proj4.nadgrid, or use +towgs84 in place of +nadgrids.'
    )
  )
};
