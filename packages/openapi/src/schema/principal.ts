import { invalidOption, isObject } from '@cedar-gate/engine';
import {
  isAttributeName,
  optional,
  recordOf,
  scalar,
  setOf,
  type CedarType,
} from '../types/cedar-type';

/** From OpenID Connect Core, section 5.1: those that a policy might read. */
const USUAL_CLAIMS = {
  sub: 'String',
  name: 'String',
  given_name: 'String',
  family_name: 'String',
  preferred_username: 'String',
  email: 'String',
  email_verified: 'Bool',
  phone_number: 'String',
  phone_number_verified: 'Bool',
  locale: 'String',
  zoneinfo: 'String',
};

const SCALARS = new Map([
  ['string', 'String'],
  ['long', 'Long'],
  ['bool', 'Boolean'],
  ['boolean', 'Boolean'],
  ['decimal', 'decimal'],
  ['datetime', 'datetime'],
  ['ipaddr', 'ipaddr'],
]);

/** The attributes of `User`. All are optional, as a token may lack any claim. */
export function userShape(claims: unknown = {}): CedarType {
  if (!isObject(claims)) throw invalidOption('`claims` maps names to types: { level: "Long" }.');
  return recordOf(
    Object.entries({ ...USUAL_CLAIMS, ...claims }).map(([name, type]) => {
      if (name === '' || !isAttributeName(name)) {
        throw invalidOption(`Cedar cannot call an attribute ${JSON.stringify(name)}.`);
      }
      return [name, optional(claimType(name, String(type)))];
    }),
  );
}

function claimType(name: string, written: string): CedarType {
  const [, inBrackets, beforeBrackets] = /^(?:set<(.*)>|(.*)\[\])$/i.exec(written) ?? [];
  const element = inBrackets ?? beforeBrackets;
  const type = SCALARS.get((element ?? written).toLowerCase());
  if (type) return element === undefined ? scalar(type) : setOf(scalar(type));
  throw invalidOption(
    `The claim ${name} cannot be of type "${written}". Use String, Long, Bool, decimal, datetime or ipaddr, or a set such as Set<String>.`,
  );
}
