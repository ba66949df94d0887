import { Client } from 'pg';
import { startPostgres } from './postgres';

test('the test server keeps its address and data through a stop and a crash', async () => {
  const postgres = await startPostgres();
  async function query(text) {
    const client = new Client({ connectionString: postgres.url });
    await client.connect();
    return client.query(text).finally(() => client.end());
  }
  try {
    await query('CREATE TABLE kept AS SELECT 1 AS n');
    for (const end of [postgres.kill, postgres.stop]) {
      await end();
      await expect(query('SELECT 1')).rejects.toThrow('ECONNREFUSED');
      await postgres.start();
      expect((await query('SELECT n FROM kept')).rows).toEqual([{ n: 1 }]);
    }
  } finally {
    await postgres.close();
  }
});
