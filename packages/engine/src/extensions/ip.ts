import { isIPv4, isIPv6 } from 'node:net';
import { ExtensionValue } from '../values/value';

/** An address, or with a shorter prefix a range of them. */
export class IpAddress extends ExtensionValue {
  readonly kind = 'ipaddr';

  constructor(
    readonly width: 32 | 128,
    readonly address: bigint,
    readonly prefix: number,
  ) {
    super();
  }

  get key(): string {
    return this.toString();
  }

  isInRange(range: IpAddress): boolean {
    if (this.width !== range.width || this.prefix < range.prefix) return false;
    const hostBits = BigInt(range.width - range.prefix);
    return this.address >> hostBits === range.address >> hostBits;
  }

  isLoopback(): boolean {
    return LOOPBACK.some((range) => this.isInRange(range));
  }

  isMulticast(): boolean {
    return MULTICAST.some((range) => this.isInRange(range));
  }

  toString(): string {
    const hex = this.address.toString(16).padStart(this.width / 4, '0');
    const address =
      this.width === 32
        ? Buffer.from(hex, 'hex').join('.')
        : hex.replace(/.{4}(?!$)/g, '$&:').replace(/\b0+(?=\w)/g, '');
    return this.prefix === this.width ? address : `${address}/${this.prefix}`;
  }
}

const LOOPBACK = [new IpAddress(32, 127n << 24n, 8), new IpAddress(128, 1n, 128)];
const MULTICAST = [new IpAddress(32, 224n << 24n, 4), new IpAddress(128, 0xffn << 120n, 8)];

/** Cedar takes no zone (`%eth0`) and no dotted part in an IPv6 address. */
export function parseIp(text: string): IpAddress | undefined {
  const [, address = '', prefix] =
    /^([\d.]{7,15}|[\da-f:]{2,39})(?:\/(0|[1-9]\d{0,2}))?$/i.exec(text) ?? [];
  const width = isIPv4(address) ? 32 : isIPv6(address) ? 128 : undefined;
  if (width === undefined || Number(prefix) > width) return undefined;
  return new IpAddress(
    width,
    width === 32 ? v4Bits(address) : v6Bits(address),
    Number(prefix ?? width),
  );
}

function v4Bits(address: string): bigint {
  return BigInt(address.split('.').reduce((bits, octet) => bits * 256 + Number(octet), 0));
}

function v6Bits(address: string): bigint {
  const [head = '', tail = ''] = address.split('::').map((half) =>
    half
      .split(':')
      .map((group) => group.padStart(4, '0'))
      .join(''),
  );
  return BigInt(`0x${head}${tail.padStart(32 - head.length, '0')}`);
}
