import imported from 'proj4';

/**
 * proj4 is a CommonJS file to Node, and an ES module to a bundler. When webpack bundles our CommonJS
 * build, the import is therefore the whole module, with the function in `default`.
 */
export const proj4: typeof imported =
  typeof imported === 'function' ? imported : (imported as {default: typeof imported}).default;
