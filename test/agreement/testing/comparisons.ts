// Each function holds one part of the product to the verdict of an HTTP request.
import { formatUid, sameUid } from '@cedar-gate/engine';
import { toSql } from 'cedar-gate/sql';
import { MAPPING } from '../../sql/testing/world-tables';
import { WORLDS_PER_EXPLANATION } from './worlds';

const contextFor = ({ id }) => ({ context: { pathParameters: { id } } });

const isStored = ({ rows }, wanted) => rows.some(({ uid }) => sameUid(uid, wanted));

export async function compareWorld(given, tally) {
  const { product, claims, doc, other, docDraft, userDraft } = given;
  const inside = async (authz) => ({
    own: await authz.can('get'),
    other: await authz.can('get', other),
    told: await authz.can('get', other, contextFor(other)),
    plan: (await authz.plan('get', 'Doc')).kind,
  });
  const http = {
    get: await product.send(claims, 'get', doc, { inside }),
    remove: await product.send(claims, 'remove', doc),
    put: await product.send(claims, 'put', doc, { draft: docDraft }),
    putUser: await product.send(claims, 'putUser', userDraft.uid, { draft: userDraft }),
  };
  for (const { status, challenge } of Object.values(http)) {
    tally.note(challenge ? 'challenged' : `status ${status}`);
    tally.agree('no request ends in an error', [200, 401, 403, 404].includes(status), true);
  }
  const world = { ...given, http, gate: product.gates[0], subject: { claims } };
  for (const compare of [checks, innerChecks, drafts, duplicates, lists, explanation, table, proof])
    await compare(world, tally);
}

/** A check that is not told the path may fail closed, but only under a policy that reads it. */
function agreeUntold({ policies }, tally, name, answer, verdict) {
  const mayFailClosed = policies.text.includes('pathParameters');
  tally.agree(name, answer, mayFailClosed ? answer && verdict : verdict);
}

async function checks(world, tally) {
  const { gate, subject, doc, http } = world;
  const names = ['get', 'remove'];
  tally.agree('can', await gate.can(subject, 'get', doc, contextFor(doc)), http.get.allowed);
  const each = names.map((action) => ({ action, resource: doc, ...contextFor(doc) }));
  const verdicts = names.map((action) => http[action].allowed);
  tally.agree('canEach', await gate.canEach(subject, each), verdicts);
  const permitted = await gate.permittedActions(subject, doc);
  for (const action of names)
    agreeUntold(world, tally, 'permittedActions', permitted.includes(action), http[action].allowed);
}

async function innerChecks(world, tally) {
  const { product, claims, other, http } = world;
  const { inside } = http.get;
  if (!inside) return;
  const { allowed } = await product.send(claims, 'get', other);
  const name = 'checks inside a request';
  tally.agree(name, [inside.own, inside.told], [true, allowed]);
  agreeUntold(world, tally, name, inside.other, allowed);
  if (inside.plan !== 'conditional' && isStored(product, other))
    agreeUntold(world, tally, name, inside.plan === 'always', allowed);
}

async function drafts({ product, gate, subject, policies, docDraft, userDraft, http }, tally) {
  const can = (action, resource) =>
    gate.can(subject, action, resource, contextFor(resource.uid ?? resource));
  tally.agree('can, of a draft', await can('put', docDraft), http.put.allowed);
  tally.agree('can, of a draft', await can('putUser', userDraft), http.putUser.allowed);

  const rows = [...product.rows.filter(({ uid }) => !sameUid(uid, docDraft.uid)), docDraft];
  const onceSaved = await product.withRows(rows, () => can('put', docDraft.uid));
  tally.agree('a draft is judged as it would be once saved', http.put.allowed, onceSaved);

  // Only `in` reads a user who is the resource. Without it, the draft can count only through the caller.
  if (/resource (is \S+ )?in /.test(policies.text)) return;
  // A policy that names another user reads that user's draft, as it would once the draft is saved.
  const isOfAnother = userDraft.uid.id !== subject.claims.sub;
  if (isOfAnother && policies.text.includes(formatUid(userDraft.uid))) return;
  const withoutDraft = await can('putUser', userDraft.uid);
  tally.agree('a draft never changes the caller', http.putUser.allowed, withoutDraft);
}

async function duplicates({ product, gate, subject, claims, doc, twin, isTwinAlike, http }, tally) {
  const row = product.rows.find(({ uid }) => sameUid(uid, twin));
  if (!row) return;
  const name = twin.type === 'App::Doc' ? 'title' : 'name';
  const copy = { ...row, attrs: { ...row.attrs, ...(!isTwinAlike && { [name]: 'another' }) } };
  await product.withRows([...product.rows, copy], async () => {
    product.served.clear();
    const { status } = await product.send(claims, 'get', doc);
    const isRefused = !isTwinAlike && product.served.has(copy);
    const answer = await gate.can(subject, 'get', doc, contextFor(doc)).catch(({ code }) => code);
    const wanted = isRefused ? [503, 'unavailable'] : [http.get.status, http.get.allowed];
    tally.agree('an entity that is loaded twice', [status, answer], wanted);
  });
}

async function lists({ product, databases, gate, subject, doc, http }, tally) {
  const plan = await gate.plan(subject, 'get', 'Doc', contextFor(doc));
  // A plan is about the resources that exist.
  if (plan.kind !== 'conditional' && isStored(product, doc))
    tally.agree('plan', plan.kind === 'always', http.get.allowed);

  // `can` has been held to the request for one of these documents.
  const docs = product.rows.map(({ uid }) => uid).filter(({ type }) => type === 'App::Doc');
  const each = docs.map((resource) => ({ action: 'get', resource, ...contextFor(doc) }));
  const answers = await gate.canEach(subject, each);
  const allowed = docs.flatMap(({ id }, at) => (answers[at] ? id : [])).sort();
  for (const { dialect, ids } of databases) {
    try {
      const { text, values } = toSql(plan, { dialect, ...MAPPING });
      tally.agree(
        `rows from ${dialect}`,
        await ids(`SELECT id FROM docs WHERE ${text}`, values),
        allowed,
      );
    } catch (error) {
      if (error.code === 'untranslatable') tally.note(`no SQL for ${dialect}`);
      else tally.agree(`rows from ${dialect}`, String(error), allowed);
    }
  }
}

/** The command takes entities as fixed ones, which must fit the schema and are read without loading. */
async function explanation({ product, number, stock, claims, doc, http }, tally) {
  if (number % WORLDS_PER_EXPLANATION !== 0 || !stock.fitsSchema) return;
  const { refusal } = await product.explain(claims, 'get', doc);
  tally.agree('explain', !refusal, http.get.allowed);
  if (refusal && isStored(product, doc)) {
    const said = [refusal.status, refusal.headers['WWW-Authenticate']];
    tally.agree('explain', said, [http.get.status, http.get.challenge]);
  }
}

/** A column is about the users whose only group is that one. */
function table({ table: { groups, routes }, stock, claims, http }, tally) {
  if (claims.groups.length > 1 || stock.storesGroups) return;
  const column = groups.indexOf(claims.groups[0] ?? null);
  for (const { action, cells } of routes) {
    const { access } = cells[column];
    if (access !== 'conditional')
      tally.agree('the access table', access === 'always', http[action.id].allowed);
  }
}

/** Which pairs of verdicts, before and after, each result of `diff` rules out. */
const RULED_OUT = {
  equivalent: (was, is) =>
    was.allowed !== is.allowed ||
    (was.challenge !== is.challenge && was.status !== 404 && is.status !== 404),
  'challenge-changed': (was, is) => was.allowed !== is.allowed,
  'more-permissive': (was, is) => was.allowed && !is.allowed,
  'less-permissive': (was, is) => !was.allowed && is.allowed,
};

async function proof({ product, diff, stock, claims, doc, docDraft, userDraft, http }, tally) {
  for (const { action, change, differsOnBadData } of diff.actions) {
    if (!RULED_OUT[change] || (differsOnBadData && !stock.fitsSchema)) continue;
    const draft = { put: docDraft, putUser: userDraft }[action.id];
    const after = await product.send(claims, action.id, draft?.uid ?? doc, { side: 1, draft });
    const verdicts = [http[action.id], after].map(({ status, challenge }) => [status, challenge]);
    const name = change === 'equivalent' ? 'diff: equivalent' : 'diff: a change one way';
    tally.agree(name, RULED_OUT[change](http[action.id], after) && verdicts, false);
  }
}
