// Reads the datum and the height system that proj4 misses in WKT, such as an ESRI .prj file.
import type {Datum} from './catalogue.js';
import type {HeightDatum} from './epsg-codes.js';

/** Finds a datum that needs a shift: `DATUM["D_European_1950",…]`, `DATUM["NGO 1948 (Oslo)",…]`. */
export function findWktDatum(wkt: string): Datum | null {
  const name = /\bDATUM\s*\[\s*"([^"]*)/i.exec(wkt)?.[1] ?? '';
  if (/NGO.?(19)?48/i.test(name)) return 'NGO1948';
  // The name must end at "50", since "European_1950_ED77" is not ED50.
  return /(European.(Datum.)?|ED.?)(19)?50$/i.test(name) ? 'ED50' : null;
}

/** Finds the height system in compound WKT, such as `VERT_CS["NN2000 height",…]`. */
export function findWktHeightDatum(wkt: string): HeightDatum | null {
  const year = /\bVERT(?:_CS|CS|CRS)\s*\[[^\]]*?(?:NN|Normal.?Null).?(2000|1954|54)/i.exec(
    wkt
  )?.[1];
  if (!year) return null;
  return year === '2000' ? 'NN2000' : 'NN1954';
}
