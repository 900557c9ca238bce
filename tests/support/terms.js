export const tower = (height, base = "I") => `${"2 (".repeat(height)}${base}${")".repeat(height)}`;
export const identities = (count) => Array(count).fill("I").join(" ");
export const link = (term, rest = "") => `#term=${encodeURIComponent(term)}${rest}`;
