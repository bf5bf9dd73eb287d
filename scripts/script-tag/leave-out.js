// Data that nothing in the script tag can reach, and that a bundler cannot tell is unused.

/** A row of proj4's table of datum shifts, such as `'-499,-249,314': 'EPSG_4615',`. */
const SHIFT_ROW = /^ +'([-\d.,e]+)': '(.*)',?$/gm;

/** Code for a text in which each EPSG number is given as its step from the one before. */
function packNames(names) {
  let last = 0;
  const steps = names.replace(/EPSG_(\d+)/g, (_, code) => `#${-last + (last = Number(code))}`);
  return `(code => '${steps}'.replace(/#(-?\\d+)/g, (_, step) => 'EPSG_' + (code += +step)))(0)`;
}

/** The same table, with the numbers apart from the names and in order, which gzip packs better. */
function packShifts(code) {
  const rows = [...code.matchAll(SHIFT_ROW)].sort((a, b) => (a[2] < b[2] ? -1 : 1));
  const [shifts, names] = [1, 2].map(group => rows.map(row => row[group]).join(';'));
  const table = `((names, shifts) => Object.fromEntries(shifts.map((shift, index) => [shift, names[index]])))(${packNames(names)}.split(';'), '${shifts}'.split(';'))`;
  return code.replace(SHIFT_ROW, '').replace(/(?<=var towgs84s = )\{(\s*)\}/, `${table}$1`);
}

/** Only the kepler entry words a problem for the person at the map. */
function dropMapWording(code) {
  return code
    .replace(/mapRemedy:(\s+)(?:'.*'|[A-Z_\d]+),?$/gm, '$1')
    .replaceAll("audience === 'map'", 'false');
}

/** For a part of a module's path, what is left of its code. */
const CUTS = {
  '/src/problems/en/': dropMapWording,
  // A cue's name and example are for people and for tests.
  '/src/reader/dialect/cues/': code => code.replace(/^ +(cue|example):\s+(['"]).*\2,$/gm, ''),
  // The script tag cannot load a grid file, so no grid shift is ever applied.
  '/proj4/lib/datum_transform.js': code => code.replace('grid.grid === null', 'true'),
  // src/ gives proj4 arrays with east first, and never asks it to follow a system's own axes.
  '/proj4/lib/core.js': code => code.replace('if (Array.isArray(coords))', 'if (true)'),
  '/proj4/lib/transform.js': code => code.replaceAll('enforceAxis &&', 'false &&'),
  // proj4 never reads the full names of its ellipsoids.
  '/proj4/lib/constants/Ellipsoid.js': code => code.replace(/ellipseName: '.*'/g, ''),
  '/proj4/lib/constants/Datum.js': packShifts
};

export const leaveOut = {
  name: 'leave-out',
  transform(code, id) {
    const path = Object.keys(CUTS).find(part => id.replaceAll('\\', '/').includes(part));
    return path ? {code: CUTS[path](code), map: null} : null;
  }
};
