/** What the person at the map can neither set nor call. */
export const PROGRAMMERS_WORDS =
  /\bkof\.[a-z]|[a-z]Crs\b|controlPoints|parseInBatches|PROJ string|WKT|\+towgs84|\+nadgrids/;
