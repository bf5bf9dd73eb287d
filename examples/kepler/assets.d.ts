// webpack copies these files beside the bundle, and an import gives the address.
declare module '*.kof' {
  const url: string;
  export default url;
}
declare module '*.css';
declare module '*.html';

// mapbox-gl comes with kepler.gl, and has no types.
declare module 'mapbox-gl/dist/mapbox-gl.js';
