import {dirname} from 'node:path';

/**
 * A webpack plugin that bundles each version of a package once. npm installs a copy under every
 * package that needs another version than the hoisted one: six of @math.gl/core 4, for instance.
 */
export function shareCopies(compiler) {
  const firstCopies = new Map();
  compiler.hooks.normalModuleFactory.tap('share-copies', factory => {
    factory.hooks.afterResolve.tap('share-copies', ({createData}) => {
      const {resource, loaders, resourceResolveData} = createData;
      const {name, version} = resourceResolveData?.descriptionFileData ?? {};
      if (!version || loaders.length > 0 || !resource.includes('node_modules')) return;
      const key = `${name}@${version}${resourceResolveData.relativePath}`;
      if (!firstCopies.has(key)) firstCopies.set(key, resource);
      const first = firstCopies.get(key);
      Object.assign(createData, {
        resource: first,
        request: first,
        userRequest: first,
        context: dirname(first)
      });
    });
  });
}
