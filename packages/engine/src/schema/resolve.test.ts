import { callCedar } from '../testing/oracle';
import { REQUEST, evaluateByBoth, uid } from '../testing/scenario';
import { parseSchema } from './load';
import { describeType } from './schema';

/** A value of each type that a name below could mean. Cedar takes only the one that it does mean. */
const SAMPLES = {
  Long: 1,
  Bool: true,
  ipaddr: '10.0.0.1',
  String: 'text',
  'Set<T>': [uid('T', 'x')],
  'Set<App::U>': [uid('App::U', 'x')],
  'Set<Other::U>': [uid('Other::U', 'x')],
  ...Object.fromEntries(
    [
      'T',
      'App::T',
      'Other::T',
      'App::Other::T',
      'App::String',
      'App::ipaddr',
      'App::Action',
      'Other::Action',
    ].map((type) => [type, uid(type, 'x')]),
  ),
};

function expectMeaning(schema, expected) {
  const action = uid('App::Action', 'x');
  const { type } = parseSchema(schema).actions.get(action).context.attributes.get('value');
  expect(describeType(type)).toBe(expected);

  const principal = uid('App::U', 'x');
  const call = { principal, action, resource: principal, schema, policies: {}, entities: [] };
  const taken = Object.keys(SAMPLES).filter(
    (name) =>
      callCedar('isAuthorized', { ...call, context: { value: SAMPLES[name] } }).type === 'success',
  );
  expect(taken).toEqual(expected === 'String' ? ['ipaddr', 'String'] : [expected]);
}

test.each([
  ['T', 'entity T;', '', 'App::T'],
  ['T', '', 'entity T;', 'T'],
  ['T', 'type T = Long;', '', 'Long'],
  ['T', '', 'type T = Bool;', 'Bool'],
  ['T', 'entity T; type T = Long;', '', 'Long'],
  ['T', 'type T = V; type V = ipaddr;', '', 'ipaddr'],
  ['T', 'type T = Set<U>;', '', 'Set<App::U>'],
  ['Set<T>', '', 'entity T;', 'Set<T>'],
  [
    'Other::T',
    'entity T;',
    'namespace Other { entity T; } namespace App::Other { entity T; }',
    'Other::T',
  ],
  ['Other::T', '', 'namespace Other { entity U; type T = Set<U>; }', 'Set<Other::U>'],
  ['String', '', '', 'String'],
  ['String', 'entity String;', '', 'App::String'],
  ['__cedar::String', 'entity String;', '', 'String'],
  ['ipaddr', 'entity ipaddr;', '', 'App::ipaddr'],
  ['ipaddr', 'type ipaddr = Long;', '', 'Long'],
  ['ipaddr', '', 'type ipaddr = Long;', 'Long'],
  ['__cedar::ipaddr', 'type ipaddr = Long;', '', 'ipaddr'],
  ['Action', '', '', 'App::Action'],
  ['Other::Action', '', 'namespace Other { action x; }', 'Other::Action'],
])(
  '`%s`, with `%s` in its namespace and `%s` outside, is %s',
  (name, inside, outside, expected) => {
    const action = `action x appliesTo { principal: U, resource: U, context: { value: ${name} } };`;
    expectMeaning(`${outside} namespace App { entity U; ${inside} ${action} }`, expected);
  },
);

test.each([
  [{ type: 'T' }, 'Long'],
  [{ type: 'App::T' }, 'Long'],
  [{ type: 'EntityOrCommon', name: 'T' }, 'Long'],
  [{ type: 'Entity', name: 'T' }, 'App::T'],
  [{ type: 'Entity', name: 'Action' }, 'App::Action'],
  [{ type: 'String' }, 'String'],
  [{ type: 'EntityOrCommon', name: 'String' }, 'App::String'],
  [{ type: 'Boolean' }, 'Bool'],
  [{ type: 'Bool' }, 'Bool'],
  [{ type: '__cedar::Long' }, 'Long'],
  [{ type: 'ipaddr' }, 'ipaddr'],
  [{ type: 'Extension', name: 'ipaddr' }, 'ipaddr'],
])('in JSON, beside entity types of the same names, %j is %s', (value, expected) => {
  const context = { type: 'Record', attributes: { value } };
  const App = {
    commonTypes: { T: { type: 'Long' } },
    entityTypes: { U: {}, T: {}, String: {}, ipaddr: {} },
    actions: { x: { appliesTo: { principalTypes: ['U'], resourceTypes: ['U'], context } } },
  };
  expectMeaning({ App }, expected);
});

test.each([
  ['Action::"top"', true],
  ['App::Action::"near"', true],
  ['Other::Action::"far"', true],
  ['App::Action::"far"', false],
])('an action is in %s through groups of other namespaces: %s', (group, expected) => {
  const schema = `
    entity User, Document;
    action top;
    action read in [App::Action::"near"] appliesTo { principal: User, resource: Document };
    namespace App { action far; action middle in [Other::Action::"far"]; action near in [middle, top]; }
    namespace Other { action far; }`;
  expect(evaluateByBoth(`action in ${group}`, { schema })).toEqual([expected, expected]);
});

test('an entity may name any ancestor type as a parent, across namespaces', () => {
  const schema = `
    entity Company, Document; entity User in [App::Team];
    action read appliesTo { principal: User, resource: Document };
    namespace App { entity Team in [Unit]; entity Unit in [Company]; }`;
  const entities = [{ uid: REQUEST.principal, parents: [uid('Company', 'c1')] }];
  expect(evaluateByBoth('principal in Company::"c1"', { schema, entities })).toEqual([true, true]);
});
