export const DECIMAL = /^-?(\d+(\.\d*)?|\.\d+)$/;

/** Decimal text times a whole number, exactly; null if the product is not whole. */
export function wholeProduct(text: string, factor: number): bigint | null {
  const [whole = '', fraction = ''] = text.split('.');
  const product = BigInt(whole + fraction) * BigInt(factor);
  const scale = 10n ** BigInt(fraction.length);
  return product % scale === 0n ? product / scale : null;
}

/** The same number with no needless zero or point: `007.50` is `7.5`, and `.5` is `0.5`. */
export function tidyDecimal(text: string): string {
  return text
    .replace(/^(-?)0*(?=\d)/, '$1')
    .replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
    .replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
}
