// Files that help each other, and their way to the map.

export const SURVEY_PROBLEMS = {};
