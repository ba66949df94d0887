// Who may do what. A forbid, here or in another file, wins over any permit: even over this one.
@id("admins")
permit (
  principal in Platform::UserGroup::"admin",
  action,
  resource
);

@id("auditors-read")
permit (
  principal in Platform::UserGroup::"auditor",
  action in Platform::Action::"method:read",
  resource
);

// A forbid, so that it holds for an auditor who is given another role as well.
@id("auditors-change-nothing")
@message("Auditors cannot change anything.")
forbid (
  principal in Platform::UserGroup::"auditor",
  action in Platform::Action::"method:write",
  resource
);

// Each OpenAPI tag is an action group.
@id("operators")
permit (
  principal in Platform::UserGroup::"operator",
  action in
    [Platform::Action::"tag:servers",
     Platform::Action::"tag:services",
     Platform::Action::"tag:deployments"],
  resource
);

// A service is in its server, and a server in its environment.
@id("developers-own-development")
permit (
  principal in Platform::UserGroup::"developer",
  action,
  resource in Platform::Environment::"development"
);

@id("developers-use-staging")
permit (
  principal in Platform::UserGroup::"developer",
  action in [Platform::Action::"method:read", Platform::Action::"deploy"],
  resource in Platform::Environment::"staging"
);
