// The product as its users reach it: the public entry points, a server, and the command line.
import { sameUid, stringifyExact } from '@cedar-gate/engine';
import { createGate } from 'cedar-gate';
import { authorize } from 'cedar-gate/express';
import express from 'express';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../../../packages/cli/src/testing/run-cli';
import { jwt, tokenFor } from '../../support/gate';
import { listen } from '../../support/http';
import { GROUPS, ROUTES, SCHEMA, TYPES } from './worlds';

const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

export class Product {
  /** What the loaders give. */
  rows = [];
  /** The rows that they have given since it was last cleared. */
  served = new Set();
  gates = [];
  private fixed = [];
  private guards = [];
  private visit;
  private server;
  private readonly folder = mkdtempSync(join(tmpdir(), 'agreement-'));

  async start() {
    this.write('v4.cedarschema', SCHEMA);
    const app = express();
    app.use((request, response, next) => {
      // The server must not close an idle connection just as the next request is sent on it.
      request.socket.server.keepAliveTimeout = 0;
      this.guards[this.visit.side](request, response, next);
    });
    app.use(async (_, response) => {
      response.json({ inside: await this.visit.inside?.(response.locals.authz) });
    });
    this.server = await listen(app);
  }

  async close() {
    await Promise.all([this.server.close(), ...this.gates.map((gate) => gate.close())]);
    rmSync(this.folder, { recursive: true });
  }

  stock({ entities, fixed }) {
    this.rows = entities;
    this.fixed = fixed;
    const others = entities.filter(({ uid }) => !fixed.some((it) => sameUid(it.uid, uid)));
    this.write('entities.json', stringifyExact([...fixed, ...others]));
  }

  diff(sets) {
    this.writePolicies(sets);
    return this.command('diff', '0.cedar', '1.cedar', '--old-links', '0.json', '--links', '1.json');
  }

  /** Starts a gate on each of the two policy sets, and gives the access table of the first. */
  async deploy(sets) {
    await Promise.all(this.gates.map((gate) => gate.close()));
    this.writePolicies(sets);
    const loaders = Object.fromEntries(TYPES.map((type) => [type, (ids) => this.load(type, ids)]));
    const options = {
      schema: { text: SCHEMA },
      jwt,
      loaders,
      entities: this.fixed,
      logger: SILENT,
    };
    this.gates = sets.map(({ text, links }) =>
      createGate({ ...options, policies: { text }, links }),
    );
    this.guards = this.gates.map((gate) => authorize(gate, { resource: () => this.visit.draft }));
    const groups = GROUPS.flatMap((group) => ['--group', group]);
    return this.command('access', '--policies', '0.cedar', '--links', '0.json', ...groups);
  }

  /** One HTTP request. `inside` runs in its handler, with the request's checks. */
  async send(claims, action, { id }, { side = 0, draft = undefined, inside = undefined } = {}) {
    this.visit = { side, draft, inside };
    const token = tokenFor(claims);
    const { status, headers, body } = await this.server.send(lineOf(action, id), { token });
    const challenge = headers['www-authenticate'];
    return { status, allowed: status === 200, challenge, inside: body?.inside };
  }

  explain(claims, action, { id }) {
    const files = ['--policies', '0.cedar', '--links', '0.json', '--entities', 'entities.json'];
    const request = lineOf(action, id).split(' ');
    return this.command('explain', ...request, '--claims', JSON.stringify(claims), ...files);
  }

  /** Runs `ask` while the loaders give other rows. */
  async withRows(rows, ask) {
    const usual = this.rows;
    this.rows = rows;
    try {
      return await ask();
    } finally {
      this.rows = usual;
    }
  }

  private load(type, ids) {
    const rows = this.rows.filter(({ uid }) => uid.type === type && ids.includes(uid.id));
    for (const row of rows) this.served.add(row);
    return rows;
  }

  private async command(...args) {
    const flags = ['--schema', 'v4.cedarschema', '--json'];
    const { stdout, stderr } = await runCli(this.folder, ...args, ...flags);
    if (/^error/m.test(stderr)) throw new Error(`cedar-gate ${args.join(' ')}\n${stderr}`);
    return JSON.parse(stdout);
  }

  private writePolicies(sets) {
    for (const [side, { text, links }] of sets.entries()) {
      this.write(`${side}.cedar`, text);
      this.write(`${side}.json`, JSON.stringify(links));
    }
  }

  private write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }
}

function lineOf(action, id) {
  const { method, path } = ROUTES[action];
  return `${method} ${path}/${encodeURIComponent(id)}`;
}
