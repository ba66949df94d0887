export interface Target {
  readonly name: string;
  readonly measured: string;
  readonly isMet: boolean;
}

/** Three significant digits, or all that stand before the point. */
export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3);
}

/** Prints a Markdown table whose first column names the rows. */
export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const rule = header.map((_, column) => (column === 0 ? '---' : '---:'));
  const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${lines.join('\n')}\n`);
}

export function printTargets(targets: readonly Target[]): void {
  printTable(
    ['Target', 'Measured', 'Met'],
    targets.map(({ name, measured, isMet }) => [name, measured, isMet ? 'yes' : '**no**']),
  );
}
