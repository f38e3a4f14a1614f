// Numbers as text, as the reports write them.

const GROUPS = new Intl.NumberFormat("en-US");

/** @param {number} number */
export function grouped(number) {
  return GROUPS.format(number);
}

/**
 * "1 cycle", "2 cycles".
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
