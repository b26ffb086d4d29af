/** A path with parameters as the API takes them: a list repeats its name, and what is unset is left out. */
export function address(path: string, params: object = {}): string {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    for (const one of [value].flat()) if (one != null) search.append(name, String(one));
  }
  const query = search.toString();
  return query ? `${path}?${query}` : path;
}

export const businessAddress = (id: string) => address("/business", { id });
