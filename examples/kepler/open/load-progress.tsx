import type {ReactElement} from 'react';
import {useTexts} from '../language/texts.js';
import {useMap} from '../map/map-store.js';

export function LoadProgress(): ReactElement | null {
  const texts = useTexts().open;
  const files = useMap(({visState}) => visState.fileLoading && visState.fileLoadingProgress);
  if (!files) return null;
  const shares = Object.values(files).map(({percent, error}) => (error ? 1 : percent));
  return (
    <progress
      aria-label={texts.reading}
      value={shares.reduce((sum, share) => sum + share, 0) / shares.length || 0}
    />
  );
}
