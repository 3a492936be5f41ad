// Prints a benchmark's figures against their targets.

export function report(label, value, max, digits = 2) {
  const verdict = max === undefined ? "" : `at most ${max}${value > max ? ": MISSED" : ""}`;
  const shown = value.toFixed(Number.isInteger(value) ? 0 : digits);
  console.log(label.padEnd(62), shown.padStart(9), verdict);
}

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
