const spaced = (name: string) => name.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("_", " ");

/** "BusinessParking.lot" as "Parking: lot", and "RestaurantsPriceRange2" as "Price range". */
export function attributeLabel(attribute: string) {
  const label = attribute
    .replace(/^(Restaurants|Business)(?=[A-Z])|2$/g, "")
    .split(".")
    .map(spaced)
    .join(": ")
    .replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase())
    .replace("wi fi", "Wi-Fi");
  return label.charAt(0).toUpperCase() + label.slice(1);
}

export function valueLabel(attribute: string | null, value: string) {
  if (/price/i.test(attribute ?? "") && /^[1-4]$/.test(value)) return "$".repeat(Number(value));
  return value === "true" ? "yes" : value === "false" ? "no" : spaced(value);
}
