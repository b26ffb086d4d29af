export const formatCount = (value: number) => value.toLocaleString("en-US");
