// The resource of these routes is the user in the path.
@id("own-ssh-keys")
permit (
  principal,
  action in Platform::Action::"tag:ssh-keys",
  resource
)
when { resource == principal };

// A key outlives any session, so one left open must not be enough to add it.
@id("ssh-keys-recent-sign-in")
@max_age("300")
forbid (
  principal,
  action == Platform::Action::"addSshKey",
  resource
)
unless { context.token has auth_age && context.token.auth_age <= duration("5m") };

@id("ssh-keys-ed25519")
@message("Only Ed25519 keys are accepted.")
forbid (
  principal,
  action == Platform::Action::"addSshKey",
  resource
)
unless { context.body.publicKey like "ssh-ed25519 *" };
