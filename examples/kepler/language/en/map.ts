import {formatInteger} from '../../ui/format.js';

export const map = {
  label: 'Map',
  layers: 'Layers and filters',
  baseMap: 'Base map',
  scale: 'Scale',
  printScale: (ratio: number) => `Scale 1:${formatInteger(ratio)} when printed at 100 %`,
  styles: {'plain-dark': 'Plain dark', 'plain-light': 'Plain light', kartverket: 'Kartverket topo'},
  notes: {
    plan: 'Not placed: a plan in a local grid',
    unreachable: 'Kartverket’s map cannot be reached. The plain map is shown.'
  },
  /** By the class of kepler.gl's button. */
  controls: {
    'split-map': 'Split the map',
    'toggle-3d': '3D view',
    'map-draw': 'Draw on the map',
    'show-legend': 'Legend'
  },
  /** In place of kepler.gl's own texts on the map, by their ids. */
  keplerGl: {
    'tooltip.switchToDualView': 'Split the map',
    'tooltip.closePanel': 'Close this half',
    'tooltip.3DMap': '3D view',
    'tooltip.disable3DMap': 'Leave the 3D view',
    'tooltip.DrawOnMap': 'Draw on the map',
    'tooltip.showLegend': 'Show the legend',
    'tooltip.hideLegend': 'Hide the legend',
    'header.layerLegend': 'Legend',
    'toolbar.select': 'Select',
    'toolbar.polygon': 'Polygon',
    'toolbar.rectangle': 'Rectangle',
    'editor.filterLayer': 'Filter layers',
    'editor.copyGeometry': 'Copy the geometry'
  },
  /** The columns in a tooltip. Any other keeps the name that kepler.gl's side panel has for it. */
  columns: {
    name: 'Name',
    fcode: 'Code',
    northing: 'North',
    easting: 'East',
    height: 'Height',
    length: 'Length',
    area: 'Area',
    remark: 'Remark',
    lineNumber: 'Row',
    calcCode: 'Calculation code',
    station: 'Station',
    time: 'Time',
    satellites: 'Satellites',
    antennaHeight: 'Antenna height'
  }
};
