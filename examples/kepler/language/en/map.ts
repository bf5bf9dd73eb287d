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
  area: {
    chooseTool: 'To filter by an area, choose Polygon or Rectangle and draw it.',
    drawPolygon: 'Click each corner of the area. Click the first corner again to finish.',
    drawRectangle: 'Click two opposite corners of the area.',
    apply: 'To filter by the area, right-click inside it and tick the layers to filter.',
    layerNames: {points: 'points', lines: 'lines'}
  },
  selectGeometry: 'Select geometry',
  /** The names of kepler.gl's map buttons, by their CSS classes. */
  controls: {
    'split-map': 'Split the map',
    'toggle-3d': '3D view',
    'map-draw': 'Draw on the map',
    'show-legend': 'Legend'
  },
  /** These replace kepler.gl's own texts on the map, by their ids. */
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
    'editor.filterLayerDisabled': 'Only a polygon can be a filter',
    'editor.noLayersToFilter': 'No layers to filter',
    'tooltip.delete': 'Delete',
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
