// Total station set-ups, means and ABC poles.

export const STATION_PROBLEMS = {};
