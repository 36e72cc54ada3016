/** Whether text is a number as in `3`, `-0.5` or `1e-9`. `Number()` would also take blanks, `0x1f` and `Infinity`. */
export function isDecimal(text: string): boolean {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
}
