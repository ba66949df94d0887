import fc from 'fast-check';
import { runNow } from '../cedar/work';
import { createEngine } from '../engine';
import { readRequest } from '../request';
import { REQUEST, errorOf, schemaWithContext, uid } from '../testing/scenario';
import { coversAction, inScope } from './policy';
import { loadPolicySet } from './policy-set';

const TEMPLATES = `
  @id("share") permit (principal == ?principal, action, resource in ?resource);
  @id("block") forbid (principal in ?principal, action, resource);
  @id("plain") permit (principal == User::"nobody", action, resource);`;

const values = { '?principal': REQUEST.principal, '?resource': REQUEST.resource };
const share = { templateId: 'share', newId: 'shared', values };
const block = {
  templateId: 'block',
  newId: 'blocked',
  values: { '?principal': REQUEST.principal },
};

test.each(['compiled', 'reference'])('links come and go (%s)', (evaluator) => {
  const engine = createEngine({ policies: TEMPLATES, links: [share], evaluator });
  expect(engine.decide(REQUEST)).toEqual({ allowed: true, reasons: ['shared'], errors: [] });
  engine.addLink(block);
  expect(engine.decide(REQUEST)).toEqual({ allowed: false, reasons: ['blocked'], errors: [] });
  expect(['blocked', 'blocked', 'share', 'plain'].map(engine.removeLink)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(engine.decide(REQUEST).allowed).toBe(true);
  engine.removeLink('shared');
  expect(engine.decide(REQUEST)).toEqual({ allowed: false, reasons: [], errors: [] });
});

test.each([
  [{ ...share, templateId: 'plain' }, /no template "plain". Templates: share, block/],
  [{ ...share, newId: 'plain' }, /id is taken/],
  [{ ...share, values: block.values }, /exactly \?principal and \?resource/],
  [{ ...block, values }, /exactly \?principal\./],
  [{ ...block, values: { '?principal': 'User::"u1"' } }, /must be a \{ type, id \}/],
  [{ ...block, values: { '?principal': uid('a b', '') } }, /not an entity type's name/],
  [{ ...block, values: { '?principal': uid('Robot', '') } }, /not in the schema/],
  [null, /A link is/],
])('the link %j is refused, and changes nothing', (link, message) => {
  const engine = createEngine({ policies: TEMPLATES, schema: schemaWithContext('') });
  expect(errorOf(() => engine.addLink(link))).toMatchObject({
    code: 'invalid_link',
    message: expect.stringMatching(message),
  });
  expect(engine.decide(REQUEST).reasons).toEqual([]);
});

test('removing the last link leaves nothing of it in the index', () => {
  const set = runNow(loadPolicySet({ policies: [{ text: TEMPLATES }], links: [block] }));
  expect(set.forbids.isEmpty).toBe(false);
  set.removeLink('blocked');
  expect(set.forbids.isEmpty).toBe(true);
});

test('the index finds what a scan of every policy does, as links are added and removed', () => {
  const scopes = (name) => [
    name,
    `${name} == ?${name}`,
    `${name} in ?${name}`,
    `${name} is A in ?${name}`,
  ];
  const actions = [
    'action',
    'action == Action::"read"',
    'action in [Action::"read", Action::"read", Action::"all"]',
  ];
  const texts = scopes('principal').flatMap((principal) =>
    scopes('resource').flatMap((resource) =>
      actions.map((action) => `permit (${principal}, ${action}, ${resource});`),
    ),
  );
  const set = runNow(loadPolicySet({ policies: [{ text: texts.join('') }] }));
  const entities = [
    { uid: uid('A', 'x'), parents: [uid('A', 'y'), uid('B', 'x')] },
    { uid: uid('A', 'y'), parents: [uid('B', 'x')] },
    { uid: REQUEST.action, parents: [uid('Action', 'all')] },
  ];
  const anyUid = fc.record({ type: fc.constantFrom('A', 'B'), id: fc.constantFrom('x', 'y') });
  const template = fc.integer({ min: actions.length, max: texts.length - 1 });

  const property = fc.property(
    fc.nat(15),
    template,
    anyUid,
    anyUid,
    (id, position, principal, resource) => {
      const slots = Object.entries({ '?principal': principal, '?resource': resource });
      const values = Object.fromEntries(slots.filter(([slot]) => texts[position].includes(slot)));
      if (!set.removeLink(`${id}`))
        set.addLink({ templateId: `policy${position}`, newId: `${id}`, values });

      const env = readRequest(set, { ...REQUEST, principal, resource }, entities);
      const expected = [...set.declared.values(), ...set.linked.values()].filter(
        (policy) =>
          coversAction(policy, env.entities.lineage(env.action)) &&
          inScope(policy.principal, env.principal, env.entities) &&
          inScope(policy.resource, env.resource, env.entities),
      );
      const ids = (policies) => policies.map((policy) => policy.id);
      expect(ids(set.permits.matching(env))).toEqual(ids(expected));
      const unknown = { lineage: [], isOpen: true };
      expect(set.permits.possible(unknown, unknown, unknown)).toHaveLength(
        actions.length + set.linked.size,
      );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500, endOnFailure: true });
});
