const NOT_ASCII = /[\u0080-\uffff]/;

/** Leaves out curly quotes and dashes, which are most of what English holds beyond ASCII. */
const MAY_DECOMPOSE = /[\u00c0-\u2001\u20cf-\uffff]/;

export const stripAccents = (text: string) =>
  MAY_DECOMPOSE.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text;

/** In lower case, without accents. Greek's final sigma is the one letter whose lower case depends on its neighbours. */
export const fold = (text: string) =>
  NOT_ASCII.test(text) ? stripAccents(text).toLowerCase().replaceAll("ς", "σ") : text.toLowerCase();
