import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDemoIssuer } from '../demo/issuer';
import { runTour, type Stop } from '../demo/tour';
import { createPlatform } from './app';

const MONDAY_MORNING = '2030-01-07T10:00:00Z';
const MONDAY_NIGHT = '2030-01-07T23:00:00Z';

const issuer = createDemoIssuer('platform');
const auditFile = join(mkdtempSync(join(tmpdir(), 'platform-')), 'audit.jsonl');
const { app, close } = createPlatform({
  jwt: issuer.jwt,
  auditFile,
  // Only for the tour, which must go the same way at any hour. Never let a real client set the time.
  clock: (ctx) => new Date(ctx.get('X-Demo-Time') || MONDAY_MORNING),
});

function signIn(role: string, acr: string): string {
  const now = Math.floor(Date.now() / 1000);
  return issuer.sign({ sub: `${role}-1`, groups: [role], acr, auth_time: now });
}

// The tour plays the proxy too.
const office = { 'X-Forwarded-For': '10.20.0.7' };
const officeAtNight = { ...office, 'X-Demo-Time': MONDAY_NIGHT };
const deploy = {
  as: 'operator-mfa',
  request: 'POST /environments/production/deployments',
  headers: office,
  body: { release: 'web-2.0.0', approvalId: 'change-1' },
};

const deployments: Stop[] = [
  { ...deploy, as: 'developer', expect: 403, why: 'no permit, so no challenge either' },
  { ...deploy, as: 'operator', expect: 401, why: 'step-up: acr_values="mfa"' },
  { ...deploy, expect: 201, why: 'second factor, approval, office, hours' },
  { ...deploy, body: { release: 'web-2.0.0' }, expect: 403, why: 'no approval' },
  { ...deploy, headers: { 'X-Forwarded-For': '192.0.2.1' }, expect: 403, why: 'from outside' },
  { ...deploy, headers: officeAtNight, expect: 403, why: 'at night' },
  {
    ...deploy,
    headers: officeAtNight,
    body: { release: 'web-2.0.1', approvalId: 'incident-1' },
    expect: 201,
    why: 'at night, with an emergency approval',
  },
];

void runTour({
  title: `An infrastructure API on Koa. Edit examples/platform/policies while it runs.\nAudit log: ${auditFile}`,
  app,
  tokens: {
    developer: signIn('developer', 'pwd'),
    operator: signIn('operator', 'pwd'),
    'operator-mfa': signIn('operator', 'mfa'),
    auditor: signIn('auditor', 'pwd'),
    admin: signIn('admin', 'mfa'),
  },
  stops: [
    {
      as: 'developer',
      request: 'POST /services/development-web/stop',
      expect: 200,
      why: 'it is in development',
    },
    {
      as: 'developer',
      request: 'POST /services/production-web/stop',
      expect: 403,
      why: 'it is in production',
    },
    ...deployments,
    {
      as: 'auditor',
      request: 'GET /environments/production/deployments',
      expect: 200,
      why: 'reads everything',
    },
    { as: 'auditor', request: 'DELETE /servers/staging-1', expect: 403, why: 'changes nothing' },
    { as: 'admin', request: 'DELETE /servers/staging-1', expect: 204, why: 'does all' },
    {
      as: 'developer',
      request: 'POST /extensions',
      body: { name: 'linter' },
      expect: 403,
      why: 'insufficient_scope: registry:write',
    },
    {
      as: 'developer',
      request: 'GET /users/operator-1/ssh-keys',
      expect: 403,
      why: "another user's keys",
    },
    { as: 'anonymous', request: 'GET /health', expect: 200, why: 'the policy version' },
    { as: 'anonymous', request: 'GET /metrics', expect: 200, why: 'for Prometheus' },
  ],
  close,
});
