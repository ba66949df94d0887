version: 1
time: 2030-01-07T10:00:00Z # 1894010400 in seconds.

definitions:
  developer:
    &developer { sub: u1, groups: [developer], scope: registry:write, auth_time: 1894010400 }

entities:
  - { uid: { type: Server, id: dev-1 }, parents: [development] }
  - { uid: { type: Server, id: stage-1 }, parents: [staging] }
  - { uid: { type: Service, id: dev-web }, parents: [dev-1] }
  - { uid: { type: Service, id: stage-web }, parents: [stage-1] }
  - { uid: { type: Extension, id: mine }, attrs: { publisher: u1 } }
  - { uid: { type: Extension, id: theirs }, attrs: { publisher: u2 } }

cases:
  - name: an admin deletes a server
    claims: { sub: u1, groups: [admin] }
    request: DELETE /servers/stage-1
    expect: allow
  - name: an operator stops a service
    claims: { sub: u1, groups: [operator] }
    request: POST /services/stage-web/stop
    expect: allow
  - name: an auditor reads another user's keys
    claims: { sub: u1, groups: [auditor] }
    request: GET /users/u2/ssh-keys
    expect: allow
  - name: an auditor who is also an admin changes nothing
    claims: { sub: u1, groups: [auditor, admin] }
    request: DELETE /servers/stage-1
    expect: deny
    decidedBy: auditors-change-nothing

  - name: a developer stops a service in development
    claims: *developer
    request: POST /services/dev-web/stop
    expect: allow
  - name: but not in staging
    claims: *developer
    request: POST /services/stage-web/stop
    expect: deny
  - name: where they may look
    claims: *developer
    request: GET /servers/stage-1
    expect: allow

  - name: anyone browses the registry
    claims: { sub: u1 }
    request: GET /extensions
    expect: allow
  - name: publishing takes a scope
    claims: { <<: *developer, scope: '' }
    request: POST /extensions
    expect: challenge
    challenge: { scope: registry:write }
  - name: a developer publishes
    claims: *developer
    request: POST /extensions
    expect: allow
  - name: a publisher withdraws their extension
    claims: *developer
    request: DELETE /extensions/mine
    expect: allow
  - name: but not another's
    claims: *developer
    request: DELETE /extensions/theirs
    expect: deny

  - &addKey
    name: a user adds their own key
    claims: *developer
    request: POST /users/u1/ssh-keys
    body: { publicKey: ssh-ed25519 AAAA }
    expect: allow
  - <<: *addKey
    name: six minutes after signing in
    time: 2030-01-07T10:06:00Z
    expect: challenge
    challenge: { max_age: 300 }
  - <<: *addKey
    name: an RSA key
    body: { publicKey: ssh-rsa AAAA }
    expect: deny
    decidedBy: ssh-keys-ed25519
