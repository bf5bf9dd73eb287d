/** West, south, east, north. */
export type Box = [number, number, number, number];

export type CrsFamily = 'utm' | 'ntm' | 'ngo' | 'degrees' | 'other';

export interface CatalogueEntry {
  epsg: number;
  /** The K.sys code of the SOSI standard, or the EPSG code where SOSI has none. */
  sosi: number;
  name: string;
  family: CrsFamily;
  /** The number of a UTM or NTM zone, or of an NGO axis. */
  zone?: number;
  /** The longitude of the zone's central meridian. */
  meridian?: number;
  datum: Datum;
  definition: string;
  /** Where the system is meant to be used, in degrees. */
  area: Box;
  /** The range of possible coordinates. It is wider than `area`, as zones are used beyond it. */
  limits: Box;
}

export type Datum = 'EUREF89' | 'WGS84' | 'ED50' | 'NGO1948';

/** Each datum's PROJ parameters, and the accuracy of its shift to WGS84, in metres. */
export const DATUMS: Record<Datum, {parameters: string; accuracy: number}> = {
  EUREF89: {parameters: '+ellps=GRS80', accuracy: 1},
  WGS84: {parameters: '+datum=WGS84', accuracy: 0},
  // The shift is EPSG:1139. Without a shift, ED50 points land about 90 m off.
  ED50: {parameters: '+ellps=intl +towgs84=-87,-95,-120', accuracy: 7},
  NGO1948: {
    parameters: '+a=6377492.018 +rf=299.1528128 +towgs84=278.3,93,474.5,7.889,0.05,-6.61,6.21',
    accuracy: 3
  }
};

const OSLO_MERIDIAN = 10.7229166667;
const NORWAY: Box = [3, 57, 33, 72];
const EUROPE: Box = [-17, 25, 49, 85];
const WORLD: Box = [-180, -90, 180, 90];

/**
 * The lowest and highest easting of a UTM zone, in km. Zones 32, 33 and 35 have wider ranges, since
 * they are also used for the whole country.
 */
const UTM_EASTINGS: Record<number, [number, number]> = {
  32: [100, 1400],
  33: [-400, 1400],
  34: [0, 1000],
  35: [-850, 900]
};

/**
 * The south and north edge of each NTM zone, in tenths of a degree, after the EPSG registry. The
 * first pair is zone 5, from 58.3° to 62.5°.
 */
// prettier-ignore
const NTM_LATITUDES = [
  583, 625, 579, 631, 579, 636, 580, 639, 585, 642, 589, 651, 588, 658, 598, 682, 640, 684,
  640, 691, 661, 694, 668, 695, 679, 697, 680, 703, 683, 704, 683, 703, 690, 708, 686, 709,
  686, 711, 685, 712, 685, 713, 697, 712, 699, 712, 690, 712, 690, 710, 694, 708
];

/** For each axis: its numeral, its minutes of longitude from Oslo, its south and north edge. */
const NGO_AXES: [string, number, number, number][] = [
  ['I', -280, 57.9, 63.1],
  ['II', -140, 57.9, 63.9],
  ['III', 0, 58.8, 65.8],
  ['IV', 150, 59.8, 69.1],
  ['V', 370, 66.1, 70.2],
  ['VI', 610, 68.3, 70.9],
  ['VII', 850, 68.5, 71.3],
  ['VIII', 1100, 69, 71.2]
];

export const NGO_NUMERALS: string[] = NGO_AXES.map(([numeral]) => numeral);

function range(first: number, last: number): number[] {
  return Array.from({length: last - first + 1}, (_, index) => first + index);
}

function defineUtm(datum: Datum, zone: number, epsgBase: number, sosiBase: number): CatalogueEntry {
  const meridian = zone * 6 - 183;
  const [west, east] = UTM_EASTINGS[zone] ?? [100, 900];
  const isNationwide = zone === 32 || zone === 33 || zone === 35;
  return {
    epsg: epsgBase + zone,
    sosi: sosiBase + zone,
    name: `${datum} UTM ${zone}`,
    family: 'utm',
    zone,
    meridian,
    datum,
    definition: `+proj=utm +zone=${zone} ${DATUMS[datum].parameters}`,
    area: isNationwide ? [3, 34, 32, 85] : [meridian - 3, 34, meridian + 3, 85],
    limits: [west * 1000, 3_500_000, east * 1000, 9_400_000]
  };
}

function defineNtm(zone: number): CatalogueEntry {
  const [south, north] = NTM_LATITUDES.slice((zone - 5) * 2);
  return {
    epsg: 5100 + zone,
    sosi: 200 + zone,
    name: `EUREF89 NTM ${zone}`,
    family: 'ntm',
    zone,
    meridian: zone + 0.5,
    datum: 'EUREF89',
    definition: `+proj=tmerc +lat_0=58 +lon_0=${zone + 0.5} +k=1 +x_0=100000 +y_0=1000000 +ellps=GRS80`,
    area: [zone === 5 ? 4.4 : zone, south / 10, zone === 30 ? 31.3 : zone + 1, north / 10],
    limits: [0, 950_000, 200_000, 2_550_000]
  };
}

function defineNgo(axis: number): CatalogueEntry {
  const [numeral, minutes, south, north] = NGO_AXES[axis - 1];
  const meridian = Math.round((OSLO_MERIDIAN + minutes / 60) * 10) / 10;
  return {
    epsg: 27390 + axis,
    sosi: axis,
    name: `NGO1948 axis ${numeral}`,
    family: 'ngo',
    zone: axis,
    meridian: OSLO_MERIDIAN + minutes / 60,
    datum: 'NGO1948',
    definition: `+proj=tmerc +lat_0=58 +lon_0=${minutes / 60} +k=1 +x_0=0 +y_0=0 +pm=oslo ${DATUMS.NGO1948.parameters}`,
    area: [meridian - 2, south, meridian + 2, north],
    limits: [-200_000, axis <= 2 ? -50_000 : 20_000, 200_000, 1_550_000]
  };
}

function defineDegrees(datum: Datum, epsg: number, sosi: number, area: Box): CatalogueEntry {
  const isFromOslo = epsg === 4817;
  const shift = isFromOslo ? OSLO_MERIDIAN : 0;
  return {
    epsg,
    sosi,
    name: `${datum} degrees${epsg === 4273 ? ' from Greenwich' : ''}`,
    family: 'degrees',
    datum,
    definition: `+proj=longlat ${isFromOslo ? '+pm=oslo ' : ''}${DATUMS[datum].parameters}`,
    area,
    limits: [area[0] - shift, area[1], area[2] - shift, area[3]]
  };
}

const CONTINENTAL = {
  family: 'other',
  datum: 'EUREF89',
  area: [-36, 24, 45, 85]
} satisfies Partial<CatalogueEntry>;

/**
 * Every system of the SOSI table that has a public definition, commonest first. Other EPSG codes
 * that give the same coordinates are in epsg-codes.ts.
 */
export const CATALOGUE: CatalogueEntry[] = [
  ...range(29, 36).map(zone => defineUtm('EUREF89', zone, 25800, -10)),
  ...range(5, 30).map(defineNtm),
  ...range(1, 8).map(defineNgo),
  ...range(31, 36).map(zone => defineUtm('ED50', zone, 23000, 0)),
  ...range(29, 36).map(zone => defineUtm('WGS84', zone, 32600, 30)),
  defineDegrees('EUREF89', 4258, 84, EUROPE),
  defineDegrees('WGS84', 4326, 184, WORLD),
  defineDegrees('ED50', 4230, 50, EUROPE),
  defineDegrees('NGO1948', 4817, 9, NORWAY),
  defineDegrees('NGO1948', 4273, 4273, NORWAY),
  {
    ...CONTINENTAL,
    epsg: 3035,
    sosi: 73,
    name: 'ETRS89 LAEA Europe',
    definition: '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80',
    limits: [1_500_000, 900_000, 7_500_000, 7_000_000]
  },
  {
    ...CONTINENTAL,
    epsg: 3034,
    sosi: 74,
    name: 'ETRS89 LCC Europe',
    definition:
      '+proj=lcc +lat_0=52 +lon_0=10 +lat_1=35 +lat_2=65 +x_0=4000000 +y_0=2800000 +ellps=GRS80',
    limits: [1_500_000, 500_000, 7_000_000, 7_000_000]
  },
  {
    epsg: 3857,
    sosi: 300,
    name: 'Web Mercator',
    family: 'other',
    datum: 'WGS84',
    definition: '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +k=1 +nadgrids=@null',
    area: WORLD,
    limits: [-20_037_509, -20_048_967, 20_037_509, 20_048_967]
  }
];

/** Whether a K.sys code is that of a local or town grid. Those have no public definition. */
export function isLocalSosiCode(code: number): boolean {
  return code === 41 || code === 42 || (code >= 51 && code <= 54) || (code >= 101 && code <= 110);
}

/** A coordinate system that needs no definition from the app. */
export interface CrsListing {
  /** Such as `'EPSG:25832'`. */
  id: string;
  name: string;
  /** The K.sys code that an 01 row has for it. */
  sosi: number;
  /** Where it is used: west, south, east, north, in degrees. */
  area: Box;
  /** How well it converts to WGS84, in metres. */
  accuracy: number;
  /** Its PROJ string, east before north. */
  definition: string;
}

/** Lists the built-in coordinate systems, for instance for a picker. */
export function listCrs(): CrsListing[] {
  return CATALOGUE.map(({epsg, name, sosi, area, datum, definition}) => ({
    id: `EPSG:${epsg}`,
    name,
    sosi,
    area: [...area],
    accuracy: DATUMS[datum].accuracy,
    definition
  }));
}
