import { isSet, isSetValued, operandOf, type Residual, type ValueType } from '@cedar-gate/engine';
import { calculate } from './arithmetic';
import { holdTexts } from './byte-columns';
import { columnCell, isScalar } from './cells';
import type { Column } from './dialects/dialect';
import { TRUE, all, sql, type Sql } from './fragment';
import { linked, soughtBy, wayOf, type Link, type Way } from './links';
import type { Outcomes as OutcomesIn } from './outcomes';
import { setOf, type SqlSet, type StoredSet } from './sets';
import { partsAreSound, pathOf, rowsOf, storedCell, storedSet } from './storage';
import { idOf, type Row, type Tables } from './tables';
import { isEqual, sqlOf, type Computed, type Term } from './terms';
import { Untranslatable } from './untranslatable';

export type Outcomes = OutcomesIn<Sql>;

/** The query's own row, or one that it leads to. Where that is missing, the comparison fails. */
interface Step {
  readonly link?: Link;
  readonly checks: Sql[];
  readonly nullables: Column[];
}

/** Reads the operands of one comparison, and collects what must hold for none of them to fail. */
export class Reading {
  private step: Step = { checks: [], nullables: [] };
  private readonly steps = [this.step];

  readonly way: Way;
  /** Whether only rows that hold a given value pass, which proves that their column can hold it. */
  private readonly isSearch: boolean;

  /**
   * @param outcome The one that will be asked for.
   * @param valueOf Gives a test as a value that is NULL where it fails.
   */
  constructor(
    readonly tables: Tables,
    test: Residual,
    outcome: boolean | undefined,
    private readonly valueOf: (test: Residual) => Sql,
  ) {
    this.way = wayOf(test, outcome);
    const sought = soughtBy(test, outcome);
    const isEquality = test.kind === 'apply' && test.name === '==';
    // A set equals the empty one where nothing is found.
    this.isSearch = sought !== undefined && !(isEquality && isSetValued(sought));
  }

  /** True where nothing fails and `test` is true. A strict test is NULL once a column is. */
  where(test: Sql, isStrict = false): Sql {
    return this.steps.reduceRight((inner, { link, checks, nullables }) => {
      const present = isStrict ? [] : nullables.map((column) => sql`${column} IS NOT NULL`);
      const whole = all([...present, ...checks, inner]);
      return link ? linked(link, whole, this.tables.dialect) : whole;
    }, test);
  }

  /** Makes the comparison fail unless `test` is true. */
  check(test: Sql): void {
    this.step.checks.push(test);
  }

  private checkTexts(columns: readonly Column[]): void {
    if (!this.isSearch) this.check(holdTexts(columns, this.tables));
  }

  /** For a stored value whose `fits` is checked. */
  private checkTextType({ sql, type: { kind } }: Computed): void {
    const isText = kind === 'String' || kind === 'Entity';
    if (isText && this.tables.dialect.hasTextType) this.checkTexts([sql]);
  }

  private follow(link: Link): void {
    this.steps.push((this.step = { link, checks: [], nullables: [] }));
  }

  term(residual: Residual): Term {
    const { type } = residual;
    if (residual.kind === 'value') return { value: residual.value };
    if (!type || type.kind === 'Record')
      throw new Untranslatable('it compares records, or sets of sets');
    if (residual.kind === 'unknown') {
      const id = idOf(this.tables.root());
      this.checkTexts([id]);
      return { sql: id, type };
    }
    if (residual.kind === 'attribute') {
      const owner = operandOf(residual, 0);
      const row = this.rowOf(owner);
      const { term, fits } = storedCell(row, pathOf(owner, residual.name), type, this.tables);
      this.step.nullables.push(term.sql);
      this.check(fits);
      this.checkTextType(term);
      return term;
    }
    if (residual.kind === 'apply' && residual.name === 'getTag') {
      const { link, member } = this.tag(residual);
      this.follow(link);
      return member;
    }
    if (type.kind === 'Bool') {
      const value = this.valueOf(residual);
      this.step.nullables.push(value);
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
    if (type?.kind === 'Set' && residual.kind === 'apply') return this.tag(residual);
    if (type?.kind !== 'Set' || residual.kind !== 'attribute') {
      throw new Untranslatable('it uses a set that is not an attribute, a tag or a list');
    }
    const owner = operandOf(residual, 0);
    const [row, path] = [this.rowOf(owner), pathOf(owner, residual.name)];
    const { set, isSound } = storedSet(row, path, type.element, this.tables, this.way);
    this.check(isSound);
    if ('link' in set) this.checkTexts(set.link.compared ?? []);
    this.checkTextType(set.member);
    return set;
  }

  /** The rows of the tag that a `hasTag` or `getTag` names. */
  tag(call: Residual): StoredSet & { readonly link: Link } {
    const { dialect } = this.tables;
    const row = this.rowOf(operandOf(call, 0));
    const { tags } = row.mapping;
    if (!tags)
      throw new Untranslatable(`it reads tags. Say where they are, in \`${row.path}tags\``);
    const link = this.tables.join(row, tags);
    const name: Computed = { sql: link.column(tags.name), type: { kind: 'String' } };
    const where = all([link.where, isEqual(name, this.term(operandOf(call, 1)), dialect)]);
    const { set, isSound } = rowsOf(
      { ...link, where },
      columnCell(link.column(tags.value), memberType(call, row), dialect),
      dialect,
    );
    this.check(isSound);
    this.checkTexts([...link.compared, name.sql]);
    if (call.type?.kind !== 'Bool') this.checkTextType(set.member);
    return set;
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
    this.follow({ from: row.from, inner: idOf(row), outer: reference, where: TRUE, way: this.way });
    return row;
  }
}

/** The type of what a row of an entity's tag table holds. */
function memberType(call: Residual, { type: { tags } }: Row): ValueType {
  const type = tags.others?.kind === 'Set' ? tags.others.element : tags.others;
  // `hasTag` needs only the row, even if SQL cannot compare what it holds.
  const isOpaque = !type || (call.type?.kind === 'Bool' && !isScalar(type));
  return isOpaque ? { kind: 'String' } : type;
}
