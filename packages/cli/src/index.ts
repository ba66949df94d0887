import { run } from './run';
import { Terminal } from './terminal';

export async function main(): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = await run(process.argv.slice(2), new Terminal(process.stdout, process.stderr));
}
