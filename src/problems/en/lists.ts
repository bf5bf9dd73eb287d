// Point lists and GeoJSON as input.

export const LIST_PROBLEMS = {};
