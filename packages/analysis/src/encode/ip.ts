import { IpAddress } from '@cedar-gate/engine';
import type { Term, Terms } from '../smt/terms';

// An address is 137 bits: 1 for "is IPv6", 8 for how many bits follow the prefix, 128 for itself.
const family = (ip: Term): string => `((_ extract 136 136) ${ip})`;
const hostBits = (ip: Term): string => `((_ extract 135 128) ${ip})`;
const address = (ip: Term): string => `((_ extract 127 0) ${ip})`;

export function ipTerm({ width, prefix, address }: IpAddress): Term {
  const bits = (BigInt(width === 128) << 136n) | (BigInt(width - prefix) << 128n) | address;
  return `#b${bits.toString(2).padStart(137, '0')}`;
}

export function ipOfBits(bits: bigint): IpAddress {
  const width = bits >> 136n ? 128 : 32;
  return new IpAddress(width, BigInt.asUintN(128, bits), width - Number((bits >> 128n) & 0xffn));
}

export function isIpv6(terms: Terms, ip: Term): Term {
  return terms.call('Bool', '=', family(ip), '#b1');
}

export function isWellFormed(terms: Terms, ip: Term): Term {
  const v4 = `(and (bvule ${hostBits(ip)} #x20) (= ((_ extract 127 32) ${ip}) (_ bv0 96)))`;
  return terms.call('Bool', 'ite', isIpv6(terms, ip), `(bvule ${hostBits(ip)} #x80)`, v4);
}

export function isSingleAddress(terms: Terms, ip: Term): Term {
  return terms.call('Bool', '=', hostBits(ip), '#x00');
}

export function isInRange(terms: Terms, ip: Term, range: Term): Term {
  const difference = `(bvxor ${address(ip)} ${address(range)})`;
  const inPrefix = `(bvlshr ${difference} ((_ zero_extend 120) ${hostBits(range)}))`;
  return terms.and(
    terms.call('Bool', '=', family(ip), family(range)),
    terms.call('Bool', 'bvule', hostBits(ip), hostBits(range)),
    terms.call('Bool', '=', inPrefix, '(_ bv0 128)'),
  );
}
