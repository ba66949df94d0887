import { isSet, operandOf, type Residual, type ValueType } from '@cedar-gate/engine';
import { calculate } from './arithmetic';
import { all, exists, list, sql, type Sql } from './fragment';
import { setOf, type SqlSet, type StoredSet } from './sets';
import { partsAreSound, pathOf, rowsOf, storedSet, storedValue } from './storage';
import { Untranslatable, idOf, type Row, type Tables } from './tables';
import { columnTerm, isEqual, sqlOf, type Computed, type Term } from './terms';

/** Reads the operands of one comparison, and collects what must hold for none of them to fail. */
export class Reading {
  /** The rows of other entities. Where one is missing, the comparison fails. */
  private readonly joins: { readonly from: Sql; readonly on: Sql }[] = [];
  private readonly checks: Sql[] = [];
  private readonly nullables: Sql[] = [];

  /** @param valueOf Gives a test as a value that is NULL where it fails. */
  constructor(
    readonly tables: Tables,
    private readonly valueOf: (test: Residual) => Sql,
  ) {}

  /** True where nothing fails and `test` is true. A strict test is NULL once a column is. */
  where(test: Sql, isStrict = false): Sql {
    const present = isStrict ? [] : this.nullables.map((column) => sql`${column} IS NOT NULL`);
    const whole = all([...this.joins.map(({ on }) => on), ...present, ...this.checks, test]);
    return this.joins.length > 0 ? exists(list(this.joins.map(({ from }) => from)), whole) : whole;
  }

  /** Makes the comparison fail unless `test` is true. */
  check(test: Sql): void {
    this.checks.push(test);
  }

  term(residual: Residual): Term {
    const { type } = residual;
    if (residual.kind === 'value') return { value: residual.value };
    if (!type || type.kind === 'Record')
      throw new Untranslatable('it compares records, or sets of sets');
    if (residual.kind === 'unknown') return { sql: idOf(this.tables.root()), type };
    if (residual.kind === 'attribute') {
      const owner = operandOf(residual, 0);
      const term = storedValue(this.rowOf(owner), pathOf(owner, residual.name), type, this.tables);
      this.nullables.push(term.sql);
      return term;
    }
    if (residual.kind === 'apply' && residual.name === 'getTag') {
      const { from, where, member } = this.tag(residual, type);
      this.joins.push({ from, on: where });
      return member;
    }
    if (type.kind === 'Bool') {
      const value = this.valueOf(residual);
      this.nullables.push(value);
      return { sql: value, type };
    }
    if (residual.kind !== 'apply')
      throw new Untranslatable('it has too many `if`s in one comparison');
    const { dialect } = this.tables;
    const operands = residual.operands.map((operand) => sqlOf(this.term(operand), dialect));
    const calculation = calculate(residual.name, operands, dialect);
    if (!calculation) throw new Untranslatable(`\`${residual.name}\` has no form in SQL`);
    if (calculation.mayOverflow) this.check(dialect.fitsLong(calculation.result));
    return { sql: calculation.result, type };
  }

  set(residual: Residual): SqlSet {
    const { type } = residual;
    if (residual.kind === 'value' && isSet(residual.value)) {
      return { values: residual.value, computed: [] };
    }
    if (residual.kind === 'set') return setOf(residual.operands.map((each) => this.term(each)));
    if (type?.kind === 'Set' && residual.kind === 'apply') return this.tag(residual, type.element);
    if (type?.kind !== 'Set' || residual.kind !== 'attribute') {
      throw new Untranslatable('it uses a set that is not an attribute, a tag or a list');
    }
    const owner = operandOf(residual, 0);
    const [row, path] = [this.rowOf(owner), pathOf(owner, residual.name)];
    const set = storedSet(row, path, type.element, this.tables);
    if (set.array) this.nullables.push(set.array);
    this.check(partsAreSound(row, path, type, this.tables));
    return set;
  }

  /** The rows of the tag that a `hasTag` or `getTag` names. */
  tag(call: Residual, type: ValueType): StoredSet {
    const { dialect } = this.tables;
    const row = this.rowOf(operandOf(call, 0));
    const { tags } = row.mapping;
    if (!tags)
      throw new Untranslatable(`it reads tags. Say where they are, in \`${row.path}tags\``);
    const { from, on, column } = this.tables.join(row, tags);
    const name: Computed = { sql: column(tags.name), type: { kind: 'String' } };
    const isNamed = isEqual(name, this.term(operandOf(call, 1)), dialect);
    return rowsOf(from, all([on, isNamed]), columnTerm(column(tags.value), type, dialect));
  }

  /** The row that holds an entity, or a record within one. */
  rowOf(owner: Residual): Row {
    const { type } = owner;
    if (owner.kind === 'unknown') return this.tables.root();
    if (type?.kind === 'Record' && owner.kind === 'attribute') {
      const outer = operandOf(owner, 0);
      const row = this.rowOf(outer);
      this.check(partsAreSound(row, pathOf(outer, owner.name), type, this.tables));
      return row;
    }
    if (type?.kind !== 'Entity' || owner.kind === 'value') {
      throw new Untranslatable('it looks into something that is not stored with the rows');
    }
    const reference = sqlOf(this.term(owner), this.tables.dialect);
    const row = this.tables.open(type.name);
    this.joins.push({ from: row.from, on: sql`${idOf(row)} = ${reference}` });
    return row;
  }
}
