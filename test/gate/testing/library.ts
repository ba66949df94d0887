import { schemaFor } from '../../support/gate';

export const ROUTE = 'GET /docs/{id}';

export const declarations = `
  entity UserGroup;
  entity Team;
  entity User in [UserGroup, Team] { level?: Long, teams: Set<Team> };
  entity Folder in [Folder] { owner: Team };
  entity Doc in [Folder] { owner: User, folder: Folder, created?: datetime, size?: Long } tags String;`;

export const schema = schemaFor(
  {
    [ROUTE]: {
      resource: 'Doc',
      resourceId: 'id',
      context: '{ pathParameters: { id: Long }, ip: ipaddr }',
    },
    edit: { resource: 'Doc', context: '{ body?: { locked?: Bool }, reason?: String, ip: ipaddr }' },
    list: {},
  },
  declarations,
);

const doc = (id, owner, folder) => ({
  id,
  attrs: { owner, folder, created: new Date('2026-01-01'), size: '9007199254740993' },
  parents: [folder],
  tags: { stage: 'draft' },
  data: { title: `Document ${id}` },
});
const folder = (id, parent) => ({
  uid: { type: 'Folder', id },
  attrs: { owner: 't1' },
  parents: [parent],
});

const ROWS = {
  Doc: [doc(1, 'u1', 'inner'), doc(2, 'u2', 'inner'), doc(3, 'u1', 'vault'), doc(4, 'u1', 'gone')],
  Folder: [
    folder('inner', 'root'),
    folder('root', null),
    folder('vault', 'secret'),
    folder('secret', 'root'),
  ],
  User: [{ id: 'u1', attrs: { level: 1 }, parents: [{ type: 'UserGroup', id: 'stored' }] }],
};

/** Loaders over a few documents, folders and users, and the calls that they get, as `'Doc 1,2'`. */
export function library() {
  const calls = [];
  const loaderOf = (type) => async (ids) => {
    calls.push(`${type} ${ids}`);
    return ROWS[type].filter((row) => ids.includes(String(row.id ?? row.uid.id)));
  };
  return {
    calls,
    loaders: { Doc: loaderOf('Doc'), Folder: loaderOf('Folder'), User: loaderOf('User') },
  };
}
