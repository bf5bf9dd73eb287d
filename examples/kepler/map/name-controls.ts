/** kepler.gl's map buttons are icons, which have no name for a screen reader. */
export function nameControls(namesByClass: Record<string, string>): void {
  for (const [className, name] of Object.entries(namesByClass))
    for (const button of document.querySelectorAll(`button.${className}`))
      if (button.ariaLabel !== name) button.setAttribute('aria-label', name);
}
