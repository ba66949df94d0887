import { createGate, type Gate, type JwtOptions } from 'cedar-gate';
import { join } from 'node:path';

export function createPetStoreGate(jwt: JwtOptions): Gate {
  return createGate({
    schema: join(__dirname, 'v4.cedarschema.json'),
    policies: join(__dirname, 'policies'),
    jwt,
    public: ['GET /health'],
  });
}
