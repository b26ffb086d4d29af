export interface City {
  /** The usual spelling, then others that people type. */
  spellings: string[];
  state: string;
  latitude: number;
  longitude: number;
  postalCode: number;
  /** Hours behind UTC in winter. */
  behind: number;
  weight: number;
}

const ROWS: [string, string, number, number, number, number, number][] = [
  ["Philadelphia|philadelphia", "PA", 39.953, -75.165, 19102, 5, 150],
  ["King of Prussia|King Of Prussia", "PA", 40.089, -75.396, 19406, 5, 12],
  ["Doylestown", "PA", 40.31, -75.13, 18901, 5, 6],
  ["Cherry Hill", "NJ", 39.928, -75.025, 8002, 5, 18],
  ["Mount Laurel|Mt. Laurel|Mt Laurel", "NJ", 39.934, -74.891, 8054, 5, 9],
  ["Wilmington", "DE", 39.745, -75.548, 19801, 5, 18],
  ["Tampa|TAMPA", "FL", 27.951, -82.457, 33602, 5, 90],
  ["Saint Petersburg|St. Petersburg|St Petersburg", "FL", 27.768, -82.64, 33701, 5, 35],
  ["Dunedin", "FL", 28.02, -82.772, 34698, 5, 7],
  ["Indianapolis", "IN", 39.768, -86.158, 46202, 5, 70],
  ["Zionsville", "IN", 39.951, -86.262, 46077, 5, 6],
  ["Nashville", "TN", 36.163, -86.782, 37203, 6, 75],
  ["Mount Juliet|Mt. Juliet", "TN", 36.2, -86.519, 37122, 6, 7],
  ["New Orleans", "LA", 29.951, -90.072, 70112, 6, 80],
  ["Gretna", "LA", 29.915, -90.054, 70053, 6, 6],
  ["Saint Louis|St. Louis|St Louis", "MO", 38.627, -90.199, 63101, 6, 65],
  ["Edwardsville", "IL", 38.811, -89.953, 62025, 6, 9],
  ["Tucson", "AZ", 32.222, -110.975, 85701, 7, 70],
  ["Sahuarita", "AZ", 31.958, -110.956, 85629, 7, 5],
  ["Boise", "ID", 43.615, -116.202, 83702, 7, 35],
  ["Kuna", "ID", 43.492, -116.42, 83634, 7, 4],
  ["Reno", "NV", 39.53, -119.814, 89501, 8, 50],
  ["Virginia City", "NV", 39.31, -119.65, 89440, 8, 4],
  ["Santa Barbara", "CA", 34.421, -119.698, 93101, 8, 40],
  ["Carpinteria", "CA", 34.399, -119.518, 93013, 8, 6],
];

export const CITIES: City[] = ROWS.map(([names, state, latitude, longitude, postalCode, behind, weight]) => ({
  spellings: names.split("|"),
  ...{ state, latitude, longitude, postalCode, behind, weight },
}));
