/** The path of every field in an answer, such as "rows[].stars". */
export function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const own = path ? `${path}.${name}` : name;
    return [own, ...fieldsOf(inner, own)];
  });
}
