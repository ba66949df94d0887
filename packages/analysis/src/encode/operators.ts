import type { BinaryOperator, Schema, UnaryOperator } from '@cedar-gate/engine';
import { FALSE, TRUE } from '../smt/terms';
import { Undecided } from '../undecided';
import { FAILURE, answer, checked, type Outcome } from './outcome';
import { keyOf, type Guarded, type Symbolic, type SymbolicEntity } from './symbolic';
import type { World } from './world';

/** A world as one schema describes it. */
export interface View {
  readonly world: World;
  readonly schema: Schema;
}

export function encodeUnary({ world }: View, operator: UnaryOperator, operand: Symbolic): Outcome {
  const { terms, sets } = world;
  switch (operator) {
    case '!':
      return operand.kind === 'Bool' ? answer(terms.not(operand.term)) : FAILURE;
    case 'neg':
      if (operand.kind !== 'Long') return FAILURE;
      return checked(terms, 'Long', terms.call('Int', '-', operand.term));
    case 'isEmpty':
      return operand.kind === 'Set' ? answer(sets.isEmpty(operand)) : FAILURE;
  }
}

export function encodeBinary(
  view: View,
  operator: BinaryOperator,
  left: Symbolic,
  right: Symbolic,
): Outcome {
  const { world, schema } = view;
  const { terms, sets } = world;
  switch (operator) {
    case '==':
      return answer(sets.equal(left, right));
    case '!=':
      return answer(terms.not(sets.equal(left, right)));
    case '<':
    case '<=':
    case '>':
    case '>=': {
      const isOrdered =
        left.kind === 'Long' || left.kind === 'datetime' || left.kind === 'duration';
      if (!isOrdered || right.kind !== left.kind) return FAILURE;
      return answer(terms.call('Bool', operator, left.term, right.term));
    }
    case '+':
    case '-':
    case '*':
      if (left.kind !== 'Long' || right.kind !== 'Long') return FAILURE;
      return checked(terms, 'Long', terms.call('Int', operator, left.term, right.term));
    case 'in':
      return left.kind === 'Entity' ? encodeIn(view, left, right) : FAILURE;
    case 'contains':
      return left.kind === 'Set' ? answer(sets.contains(left, right)) : FAILURE;
    case 'containsAll':
    case 'containsAny':
      return left.kind === 'Set' && right.kind === 'Set'
        ? answer(sets[operator](left, right))
        : FAILURE;
    case 'hasTag':
    case 'getTag': {
      if (left.kind !== 'Entity' || right.kind !== 'String') return FAILURE;
      const tag = ifExists(world, left, world.tagOf(left, right.term, schema));
      return operator === 'hasTag' ? answer(tag?.when ?? FALSE) : required(world, tag);
    }
  }
}

export function encodeIn({ world, schema }: View, member: SymbolicEntity, of: Symbolic): Outcome {
  const { entities, sets, schemas } = world;
  if (of.kind === 'Entity') return answer(entities.isIn(member, of, schema));
  if (of.kind !== 'Set') return FAILURE;
  const name = `above ${keyOf(member)} in schema ${schemas.indexOf(schema)}`;
  const isAbove = sets.some(of, name, (group) => {
    if (group.kind !== 'Entity')
      throw new Undecided('`in` has a set of other things than entities');
    return entities.isIn(member, group, schema);
  });
  return answer(isAbove);
}

export function encodeAttribute(view: View, owner: Symbolic, name: string): Outcome {
  return required(view.world, findAttribute(view, owner, name));
}

export function encodeHas(view: View, owner: Symbolic, path: readonly string[]): Outcome {
  const { terms } = view.world;
  const [name, ...rest] = path;
  if (name === undefined) return answer(TRUE);
  if (owner.kind !== 'Entity' && owner.kind !== 'Record') return FAILURE;
  const found = findAttribute(view, owner, name);
  if (!found) return answer(FALSE);
  const { fails, value } = encodeHas(view, found.value, rest);
  const term = terms.and(found.when, value?.kind === 'Bool' ? value.term : FALSE);
  return { fails: terms.and(found.when, fails), value: { kind: 'Bool', term } };
}

function findAttribute(
  { world, schema }: View,
  owner: Symbolic,
  name: string,
): Guarded | undefined {
  if (owner.kind === 'Record') return owner.get(name);
  if (owner.kind !== 'Entity') return undefined;
  return ifExists(world, owner, world.attributesOf(owner, schema)?.get(name));
}

function ifExists(world: World, owner: SymbolicEntity, part?: Guarded): Guarded | undefined {
  return part && { ...part, when: world.terms.and(world.entities.exists(owner), part.when) };
}

function required({ terms }: World, found: Guarded | undefined): Outcome {
  return found ? { fails: terms.not(found.when), value: found.value } : FAILURE;
}
