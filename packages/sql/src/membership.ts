import {
  containsAny as meet,
  entityTypesIn,
  isSetValued,
  operandOf,
  type HeldAncestry,
  type Residual,
} from '@cedar-gate/engine';
import { holdTexts } from './byte-columns';
import type { Column } from './dialects/dialect';
import { FALSE, TRUE, all, any, isNotTrue, not, type Sql } from './fragment';
import { foundAbove, foundFrom, hasNoRow, isHeld, type Search } from './hierarchy';
import type { Outcomes, Reading } from './reading';
import { contains, containsAny, isEmpty, setOf, type SqlSet } from './sets';
import { idOf, type Tables } from './tables';
import { sqlOf, textsOf } from './terms';
import { isOneOfTexts, storable } from './texts';
import { Untranslatable } from './untranslatable';

/** `in` is true once a group is found. It is false only if no ancestor on the way is missing. */
export function membership(residual: Residual, reading: Reading): Outcomes {
  const { tables } = reading;
  const { dialect } = tables;
  const [member, group] = [operandOf(residual, 0), operandOf(residual, 1)];
  const [type] = entityTypesIn(member) ?? [];
  const groupTypes = entityTypesIn(group);
  if (type === undefined || !groupTypes) throw new Untranslatable('its `in` has no one type');
  const groups = isSetValued(group) ? reading.set(group) : setOf([reading.term(group)]);
  const root = member.kind === 'unknown' ? reading.rowOf(member) : undefined;
  const id = root ? idOf(root) : sqlOf(reading.term(member), dialect);

  const held = residual.held ?? new Map<string, HeldAncestry>();
  const leadsToGroup = (each: string): boolean =>
    groupTypes.some((wanted) => tables.typeOf(each).ancestorTypes.has(wanted));
  const compared: Column[] = [];
  const isGroup = (name: string, sql: Column): Sql => {
    if (!groupTypes.includes(name)) return FALSE;
    compared.push(sql);
    return contains(groups, { sql, type: { kind: 'Entity', name } }, dialect);
  };
  const forGroup: Search = {
    tables,
    held,
    joined: compared,
    way: group.kind === 'value' ? 'skip' : 'each',
    wants: (each) => groupTypes.includes(each) || held.has(each),
    matches: (name, sql) =>
      any([isGroup(name, sql), isHeldIn(groups, sql, held.get(name), tables)]),
    idsOf(name) {
      const given = 'values' in groups ? groups.values : [];
      const inside = held.get(name)?.entities.filter((each) => meet(each.groups, given)) ?? [];
      return [...textsOf(given, { kind: 'Entity', name }), ...inside.map(({ id }) => id)].map(
        storable,
      );
    },
  };
  const forGap: Search = {
    tables,
    held,
    way: 'each',
    isForGaps: true,
    wants: leadsToGroup,
    matches(name, sql, way) {
      const { entities = [], isAll = false } = held.get(name) ?? {};
      const broken = entities.filter(({ isComplete }) => !isComplete).map(({ id }) => id);
      const isMissing = isAll
        ? TRUE
        : hasNoRow(name, sql, tables, broken.length > 0 ? 'each' : way);
      return any([
        isOneOfTexts(sql, broken, true, dialect),
        all([not(isHeld(name, sql, forGap)), isMissing]),
      ]);
    },
  };
  const found = (search: Search): Sql =>
    root ? any([isGroup(type, id), foundAbove(root, search)]) : foundFrom(type, id, search);
  const gap = (): Sql => (root ? foundAbove(root, forGap) : foundFrom(type, id, forGap));
  // Called after a search for the groups. Where there is none to find, no ancestor is needed.
  const isWhole = (): Sql =>
    any([isEmpty(groups, dialect), all([holdTexts(compared, tables), isNotTrue(gap())])]);
  return {
    is: (outcome) =>
      reading.where(
        outcome
          ? found({ ...forGroup, way: reading.way })
          : all([isNotTrue(found(forGroup)), isWhole()]),
      ),
    succeeds: () => reading.where(any([found(forGroup), isWhole()])),
  };
}

/** Whether `id` is that of an entity which the gate holds, and knows to be in one of `groups`. */
function isHeldIn(
  groups: SqlSet,
  id: Column,
  held: HeldAncestry | undefined,
  { dialect }: Tables,
): Sql {
  const [certain, tests]: [string[], Sql[]] = [[], []];
  for (const entity of held?.entities ?? []) {
    const test = containsAny({ values: entity.groups, computed: [] }, groups, dialect);
    if (test === TRUE) certain.push(entity.id);
    else tests.push(all([isOneOfTexts(id, [entity.id], true, dialect), test]));
  }
  return any([isOneOfTexts(id, certain, true, dialect), ...tests]);
}
