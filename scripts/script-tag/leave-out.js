// Data that nothing in the script tag can reach, and that a bundler cannot tell is unused.

/** For the end of a module's path, what is left of its code. */
const CUTS = {
  // Only the convert entry reads point lists.
  '/src/problems/en/lists.ts': () => 'export const LIST_PROBLEMS = {};',
  // proj4 never reads the full names of its ellipsoids.
  '/proj4/lib/constants/Ellipsoid.js': code => code.replace(/ellipseName: '.*'/g, '')
};

export const leaveOut = {
  name: 'leave-out',
  transform(code, id) {
    const path = Object.keys(CUTS).find(end => id.replaceAll('\\', '/').endsWith(end));
    return path ? {code: CUTS[path](code), map: null} : null;
  }
};
