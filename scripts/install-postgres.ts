// Runs before the tests and benchmarks, so that their parallel processes find PostgreSQL installed.
import { findPostgres, installPostgres, NO_POSTGRES } from '../test/support/postgres-programs';

// Whatever needs no database can still run.
if (!findPostgres() && !installPostgres()) console.error(NO_POSTGRES);
