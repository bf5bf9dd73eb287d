import {build} from 'esbuild';

/**
 * Bundles a page with esbuild, which takes seconds where webpack takes a minute.
 * React's production build is used, since it renders kepler.gl several times as fast.
 */
export function bundle({entry, outfile, aliases}) {
  const filter = new RegExp(`^(${Object.keys(aliases).join('|').replaceAll('.', '\\.')})$`);
  const alias = {
    name: 'alias',
    setup({onResolve, onLoad}) {
      // As in webpack, `false` gives an empty module.
      onResolve({filter}, ({path}) =>
        aliases[path] ? {path: aliases[path]} : {path, namespace: 'empty'}
      );
      onLoad({filter, namespace: 'empty'}, () => ({contents: ''}));
    }
  };
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    define: {'process.env.NODE_ENV': '"production"', global: 'globalThis'},
    inject: [`${import.meta.dirname}/process.js`],
    loader: {'.html': 'file', '.kof': 'file'},
    assetNames: '[name]',
    plugins: [alias],
    logLevel: 'error'
  });
}
