import {getApplicationConfig, initApplicationConfig} from '@kepler.gl/utils';

export function configureKepler(): void {
  const libraries = getApplicationConfig().baseMapLibraryConfig;
  // kepler.gl imports mapbox-gl with `require`, which would put it in the main bundle.
  const getMapLib: typeof libraries.mapbox.getMapLib = () =>
    import(/* webpackChunkName: "mapbox" */ 'mapbox-gl/dist/mapbox-gl.js');
  initApplicationConfig({
    // kepler.gl fetches an icon list from its CDN at start. An empty one lets the app start offline.
    cdnUrl: 'data:application/json,{"svgIcons":[]}#',
    baseMapLibraryConfig: {...libraries, mapbox: {...libraries.mapbox, getMapLib}}
  });
}
