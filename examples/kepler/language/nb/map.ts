import {formatInteger} from '../../ui/format.js';
import type {map as english} from '../en/map.js';

export const map: typeof english = {
  label: 'Kart',
  layers: 'Lag og filtre',
  baseMap: 'Bakgrunnskart',
  scale: 'Målestokk',
  printScale: ratio => `Målestokk 1:${formatInteger(ratio)} ved utskrift i 100 %`,
  styles: {
    'plain-dark': 'Enkelt, mørkt',
    'plain-light': 'Enkelt, lyst',
    kartverket: 'Kartverket topo'
  },
  notes: {
    plan: 'Ikke stedfestet: lokalt koordinatsystem',
    unreachable: 'Får ikke kontakt med Kartverkets kart. Det enkle kartet vises.'
  },
  area: {
    chooseTool: 'Vil du filtrere på et område, velger du Flate eller Rektangel og tegner det.',
    drawPolygon: 'Klikk på hvert hjørne av området. Avslutt med å klikke på det første igjen.',
    drawRectangle: 'Klikk på to motsatte hjørner av området.',
    apply: 'Høyreklikk inne i området, og kryss av for lagene som skal filtreres.',
    layerNames: {points: 'punkter', lines: 'linjer'}
  },
  selectGeometry: 'Velg geometri',
  controls: {
    'split-map': 'Del kartet',
    'toggle-3d': '3D-visning',
    'map-draw': 'Tegn i kartet',
    'show-legend': 'Tegnforklaring'
  },
  keplerGl: {
    'tooltip.switchToDualView': 'Del kartet',
    'tooltip.closePanel': 'Lukk denne delen',
    'tooltip.3DMap': '3D-visning',
    'tooltip.disable3DMap': 'Avslutt 3D-visning',
    'tooltip.DrawOnMap': 'Tegn i kartet',
    'tooltip.showLegend': 'Vis tegnforklaring',
    'tooltip.hideLegend': 'Skjul tegnforklaring',
    'header.layerLegend': 'Tegnforklaring',
    'toolbar.select': 'Velg',
    'toolbar.polygon': 'Flate',
    'toolbar.rectangle': 'Rektangel',
    'editor.filterLayer': 'Filtrer lag',
    'editor.filterLayerDisabled': 'Bare en flate kan brukes som filter',
    'editor.noLayersToFilter': 'Ingen lag å filtrere',
    'tooltip.delete': 'Slett',
    'editor.copyGeometry': 'Kopier geometrien'
  },
  columns: {
    name: 'Navn',
    fcode: 'Temakode',
    northing: 'Nord',
    easting: 'Øst',
    height: 'Høyde',
    length: 'Lengde',
    area: 'Areal',
    remark: 'Merknad',
    lineNumber: 'Rad',
    calcCode: 'Beregningskode',
    station: 'Stasjon',
    time: 'Tid',
    satellites: 'Satellitter',
    antennaHeight: 'Antennehøyde'
  }
};
