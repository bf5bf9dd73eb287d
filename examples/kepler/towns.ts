/** Name, latitude, longitude: enough to say roughly where a site would be. */
// prettier-ignore
const TOWNS: [string, number, number][] = [
  ['Kristiansand', 58.15, 8.0], ['Flekkefjord', 58.3, 6.66], ['Arendal', 58.46, 8.77],
  ['Stavanger', 58.97, 5.73], ['Skien', 59.21, 9.61], ['Fredrikstad', 59.22, 10.93],
  ['Tønsberg', 59.27, 10.41], ['Haugesund', 59.41, 5.27], ['Kongsberg', 59.67, 9.65],
  ['Drammen', 59.74, 10.2], ['Rjukan', 59.88, 8.59], ['Oslo', 59.91, 10.75],
  ['Odda', 60.07, 6.55], ['Hønefoss', 60.17, 10.26], ['Kongsvinger', 60.19, 12.0],
  ['Bergen', 60.39, 5.32], ['Geilo', 60.53, 8.21], ['Voss', 60.63, 6.42],
  ['Hamar', 60.79, 11.07], ['Fagernes', 60.99, 9.23], ['Lillehammer', 61.12, 10.47],
  ['Sogndal', 61.23, 7.1], ['Trysil', 61.31, 12.26], ['Førde', 61.45, 5.86],
  ['Otta', 61.77, 9.54], ['Ålesund', 62.47, 6.15], ['Røros', 62.57, 11.38],
  ['Oppdal', 62.59, 9.69], ['Molde', 62.74, 7.16], ['Kristiansund', 63.11, 7.73],
  ['Trondheim', 63.43, 10.4], ['Steinkjer', 64.01, 11.5], ['Namsos', 64.47, 11.5],
  ['Brønnøysund', 65.47, 12.21], ['Mosjøen', 65.84, 13.19], ['Mo i Rana', 66.31, 14.14],
  ['Bodø', 67.28, 14.4], ['Svolvær', 68.23, 14.57], ['Narvik', 68.44, 17.43],
  ['Sortland', 68.7, 15.41], ['Harstad', 68.8, 16.54], ['Kautokeino', 69.01, 23.04],
  ['Finnsnes', 69.23, 17.98], ['Karasjok', 69.47, 25.51], ['Tromsø', 69.65, 18.96],
  ['Kirkenes', 69.73, 30.05], ['Storslett', 69.77, 21.03], ['Alta', 69.97, 23.27],
  ['Lakselv', 70.05, 24.97], ['Vadsø', 70.07, 29.75], ['Hammerfest', 70.66, 23.68],
  ['Honningsvåg', 70.98, 25.97], ['Longyearbyen', 78.22, 15.63]
];

const DIRECTIONS = [
  'north',
  'north-east',
  'east',
  'south-east',
  'south',
  'south-west',
  'west',
  'north-west'
];
const KILOMETRES_PER_DEGREE = 111.3;

/** Such as "12 km west of Oslo (59.90° N, 10.53° E)". */
export function describePlace(longitude: number, latitude: number): string {
  const [{name, north, east, distance}] = TOWNS.map(([name, townLatitude, townLongitude]) => {
    const north = (latitude - townLatitude) * KILOMETRES_PER_DEGREE;
    const east =
      (longitude - townLongitude) * KILOMETRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
    return {name, north, east, distance: Math.hypot(north, east)};
  }).sort((a, b) => a.distance - b.distance);
  const direction = DIRECTIONS.at(Math.round((Math.atan2(east, north) * 4) / Math.PI));
  const where = distance < 4 ? `in ${name}` : `${Math.round(distance)} km ${direction} of ${name}`;
  return `${where} (${latitude.toFixed(2)}° N, ${longitude.toFixed(2)}° E)`;
}
