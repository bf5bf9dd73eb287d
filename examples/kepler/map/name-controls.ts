const NAMES = {
  'split-map': 'Split the map',
  'toggle-3d': '3D view',
  'map-draw': 'Draw on the map',
  'show-legend': 'Legend'
};

/** kepler.gl's map buttons are icons, which have no name for a screen reader. */
export function nameControls(): void {
  for (const [className, name] of Object.entries(NAMES))
    for (const button of document.querySelectorAll(`button.${className}:not([aria-label])`))
      button.setAttribute('aria-label', name);
}
