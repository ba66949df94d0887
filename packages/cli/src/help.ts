import type { Command } from './command';

export function overview(commands: readonly Command[]): string {
  return [
    'Usage: cedar-gate <command> [flags]',
    '',
    'Commands:',
    ...columns(commands.map(({ name, summary }) => [name, summary])),
    '',
    'Run `cedar-gate <command> --help` for its flags.',
    'Exit codes: 0 fine, 1 a finding or bad input, 2 bad use.',
  ].join('\n');
}

export function helpFor({ name, summary, operands, flags, examples }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { value, help, required, multiple }]): [string, string] => [
      value ? `--${flag} ${value}` : `--${flag}`,
      `${help}${required ? ' (required)' : ''}${multiple ? ' (may be repeated)' : ''}`,
    ],
  );
  return [
    `Usage: cedar-gate ${name} [flags]${operands ? ` ${operands.usage}` : ''}`,
    '',
    summary,
    '',
    'Flags:',
    ...columns([...rows, ['--help', 'Show this text']]),
    '',
    'Examples:',
    ...examples.map((example) => `  cedar-gate ${example}`),
  ].join('\n');
}

function columns(rows: readonly [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}
