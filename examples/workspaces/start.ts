import { createDemoIssuer } from '../demo/issuer';
import { runTour } from '../demo/tour';
import { createApp } from './app';

const issuer = createDemoIssuer('workspaces');
const { app, gate } = createApp(issuer.jwt);
const edit = { as: 'tester', body: { notes: 'Checked.' } };

void runTour({
  title: 'Workspaces guarded by roles and tags. The tester views everywhere and edits DE, test.',
  app,
  tokens: {
    tester: issuer.sign({
      sub: 'tester-1',
      roles: { viewer: { country: ['ALL'] }, editor: { country: ['DE'], stage: ['test'] } },
    }),
    'owner-de-fr': issuer.sign({ sub: 'owner-1', roles: { owner: { country: ['DE', 'FR'] } } }),
    guest: issuer.sign({ sub: 'guest-1' }),
  },
  stops: [
    { as: 'tester', request: 'GET /workspaces', expect: 200, why: 'those that they may read' },
    { as: 'tester', request: 'GET /workspaces/europe-test', expect: 200, why: 'ALL on the user' },
    { ...edit, request: 'PUT /workspaces/berlin-test/notes', expect: 200, why: 'both tags match' },
    {
      ...edit,
      request: 'PUT /workspaces/berlin-live/notes',
      expect: 403,
      why: 'the stage does not',
    },
    { ...edit, request: 'PUT /workspaces/europe-test/notes', expect: 403, why: 'it is in FR too' },
    {
      ...edit,
      request: 'PUT /workspaces/global-test/notes',
      expect: 200,
      why: 'ALL on the workspace',
    },
    { ...edit, request: 'PUT /workspaces/handbook/notes', expect: 200, why: 'it has no tags' },
    { as: 'tester', request: 'DELETE /workspaces/berlin-test', expect: 403, why: 'not an owner' },
    {
      as: 'owner-de-fr',
      request: 'DELETE /workspaces/europe-test',
      expect: 204,
      why: 'the role has no stage tag',
    },
    { as: 'guest', request: 'GET /workspaces/handbook', expect: 403, why: 'no role at all' },
  ],
  close: () => gate.close(),
});
