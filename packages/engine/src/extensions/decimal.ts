import { fitsLong, toLong, type Long } from '../values/long';
import { ExtensionValue } from '../values/value';

const PLACES = 4;

export class Decimal extends ExtensionValue {
  readonly kind = 'decimal';

  /** @param units The value in ten-thousandths. */
  constructor(readonly units: Long) {
    super();
  }

  get key(): Long {
    return this.units;
  }

  toString(): string {
    const digits = String(this.units)
      .replace('-', '')
      .padStart(PLACES + 1, '0');
    return `${this.units < 0 ? '-' : ''}${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`;
  }
}

export function parseDecimal(text: string): Decimal | undefined {
  const [, sign, whole, fraction] = /^(-?)0*(\d{1,15})\.(\d{1,4})$/.exec(text) ?? [];
  if (fraction === undefined) return undefined;
  const units = BigInt(`${sign}${whole}${fraction.padEnd(PLACES, '0')}`);
  return fitsLong(units) ? new Decimal(toLong(units)) : undefined;
}
