import { createDemoIssuer } from '../demo/issuer';
import { runTour } from '../demo/tour';
import { expressApp } from './express-app';
import { createPetStoreGate } from './gate';
import { koaApp } from './koa-app';

const issuer = createDemoIssuer('pet-store');
const gate = createPetStoreGate(issuer.jwt);
const onKoa = process.argv.includes('--koa');
const parrot = { name: 'Parrot', price: 300 };

void runTour({
  title: `A pet store on ${onKoa ? 'Koa' : 'Express'}, guarded by examples/pet-store/policies`,
  app: onKoa ? koaApp(gate) : expressApp(gate),
  tokens: {
    customer: issuer.sign({ sub: 'customer-1', groups: ['customer'] }),
    employee: issuer.sign({ sub: 'employee-1', groups: ['employee'] }),
  },
  stops: [
    { as: 'anonymous', request: 'GET /pets', expect: 401, why: 'no token' },
    { as: 'customer', request: 'GET /pets', expect: 200, why: 'customers may read' },
    {
      as: 'customer',
      request: 'POST /pets',
      body: parrot,
      expect: 403,
      why: 'no policy lets them write',
    },
    {
      as: 'employee',
      request: 'POST /pets',
      body: parrot,
      expect: 201,
      why: 'employees manage pets',
    },
    {
      as: 'employee',
      request: 'POST /pets',
      body: { ...parrot, price: 5000 },
      expect: 403,
      why: 'a price above 1000 needs a manager',
    },
    { as: 'employee', request: 'GET /debug', expect: 404, why: 'not in the OpenAPI document' },
  ],
  close: () => gate.close(),
});
