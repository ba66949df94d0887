@id("browse-extensions")
permit (
  principal,
  action == Platform::Action::"listExtensions",
  resource
);

@id("publish-extensions")
permit (
  principal in Platform::UserGroup::"developer",
  action == Platform::Action::"publishExtension",
  resource
);

@id("withdraw-own-extensions")
permit (
  principal,
  action == Platform::Action::"withdrawExtension",
  resource
)
when { resource.publisher == principal };

// A token that lacks the scope is told to get it: 403 with `insufficient_scope`.
@id("registry-scope")
@scope("registry:write")
forbid (
  principal,
  action in [Platform::Action::"publishExtension", Platform::Action::"withdrawExtension"],
  resource
)
unless { context.token.scope.contains("registry:write") };
