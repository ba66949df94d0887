version: 1
time: 2030-01-07T10:00:00Z # A Monday, and 1894010400 in seconds.

definitions:
  operator: &operator { sub: u1, groups: [operator], acr: mfa, auth_time: 1894010400 }
  approved: &approved
    isWorkday: true
    approval: { release: web-2, isEmergency: false }
  emergency: &emergency
    isWorkday: false
    approval: { release: web-2, isEmergency: true }

# The first case meets every requirement. Each of the others changes one thing in it.
cases:
  - &deploy
    name: all requirements met
    claims: *operator
    request: POST /environments/production/deployments
    body: { release: web-2, approvalId: a1 }
    ip: 10.20.0.7
    context: *approved
    expect: allow

  - <<: *deploy
    name: a password alone
    claims: { <<: *operator, acr: pwd }
    expect: challenge
    challenge: { acr_values: mfa, max_age: 900 }

  - <<: *deploy
    name: a second factor 16 minutes ago
    time: 2030-01-07T10:16:00Z
    expect: challenge
    decidedBy: production-mfa

  - <<: *deploy
    name: no approval
    context: { isWorkday: true }
    expect: deny
    decidedBy: production-approval

  - <<: *deploy
    name: an approval for another release
    body: { release: web-3, approvalId: a1 }
    expect: deny
    decidedBy: production-approval

  - <<: *deploy
    name: at the weekend
    context: { <<: *approved, isWorkday: false }
    expect: deny
    decidedBy: production-hours

  - <<: *deploy
    name: an emergency lifts the hours
    context: *emergency

  - <<: *deploy
    name: an emergency does not lift the network
    context: *emergency
    ip: 192.0.2.1
    expect: deny
    decidedBy: production-network

  - <<: *deploy
    name: admins need an approval too
    claims: { <<: *operator, groups: [admin] }
    context: { isWorkday: true }
    expect: deny
    decidedBy: production-approval
