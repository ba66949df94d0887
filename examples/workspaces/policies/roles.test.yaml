version: 1

definitions:
  tester: &tester
    sub: u1
    roles:
      viewer: { country: [ALL] }
      editor: { country: [DE], stage: [test] }

entities:
  - { uid: { type: Workspace, id: berlin }, attrs: { tags: { country: [DE], stage: [test] } } }
  - { uid: { type: Workspace, id: live }, attrs: { tags: { country: [DE], stage: [live] } } }
  - { uid: { type: Workspace, id: europe }, attrs: { tags: { country: [DE, FR] } } }
  - { uid: { type: Workspace, id: global }, attrs: { tags: { country: [ALL], stage: [test] } } }
  - { uid: { type: Workspace, id: handbook }, attrs: { tags: {} } }

cases:
  - name: every tag matches
    claims: *tester
    request: PUT /workspaces/berlin/notes
    expect: allow
    decidedBy: editor
  - name: one tag does not
    claims: *tester
    request: PUT /workspaces/live/notes
    expect: deny
  - name: the user has only some of the workspace's values
    claims: *tester
    request: PUT /workspaces/europe/notes
    expect: deny
  - name: ALL on the user
    claims: *tester
    request: GET /workspaces/europe
    expect: allow
    decidedBy: viewer
  - name: ALL on the workspace
    claims: *tester
    request: PUT /workspaces/global/notes
    expect: allow
  - name: a tag missing on the workspace
    claims: *tester
    request: PUT /workspaces/handbook/notes
    expect: allow
  - name: a tag missing on the user
    claims: { sub: u2, roles: { owner: { country: [DE] } } }
    request: DELETE /workspaces/live
    expect: allow
    decidedBy: owner
  - name: matching tags in a lesser role
    claims: *tester
    request: DELETE /workspaces/berlin
    expect: deny
  - name: no role, even where there are no tags
    claims: { sub: u3 }
    request: GET /workspaces/handbook
    expect: deny
  - name: anyone asks for the list
    claims: { sub: u3 }
    request: GET /workspaces
    expect: allow
