import type { BinaryOperator, UnaryOperator } from '@cedar-gate/engine';
import { FALSE, TRUE } from '../smt/terms';
import { attributeOf, membership, tagOf, type Lookup, type View } from './known';
import { FAILURE, answer, checked, type Outcome } from './outcome';
import { bool, type Symbolic, type SymbolicEntity } from './symbolic';
import type { World } from './world';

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
  const { world } = view;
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
      const tag = tagOf(view, left, right.term);
      if (operator === 'getTag') return required(world, tag);
      return tag ? { fails: tag.fails, value: bool(tag.when) } : answer(FALSE);
    }
  }
}

export function encodeIn(view: View, member: SymbolicEntity, of: Symbolic): Outcome {
  if (of.kind !== 'Entity' && of.kind !== 'Set') return FAILURE;
  const { fails, holds } = membership(view, member, of);
  return { fails, value: bool(holds) };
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
  return {
    fails: terms.or(found.fails, terms.and(found.when, fails)),
    value: bool(terms.and(found.when, value?.kind === 'Bool' ? value.term : FALSE)),
  };
}

function findAttribute(view: View, owner: Symbolic, name: string): Lookup | undefined {
  if (owner.kind === 'Entity') return attributeOf(view, owner, name);
  const found = owner.kind === 'Record' ? owner.get(name) : undefined;
  return found && { ...found, fails: found.fails ?? FALSE };
}

function required({ terms }: World, found: Lookup | undefined): Outcome {
  if (!found) return FAILURE;
  return { fails: terms.or(found.fails, terms.not(found.when)), value: found.value };
}
