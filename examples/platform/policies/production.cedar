// What a production deployment needs, from admins too. One forbid for each requirement, so that
// the client and the audit log both learn which one was missed.
//
// Only this first one has a challenge. The client gets its 401 once nothing else is in the way.
@id("production-mfa")
@acr_values("mfa")
@max_age("900")
@message("Deploying to production needs a sign-in with a second factor in the last 15 minutes.")
forbid (
  principal,
  action == Platform::Action::"deploy",
  resource == Platform::Environment::"production"
)
unless
{
  context.token has acr &&
  context.token.acr == "mfa" &&
  context.token has auth_age &&
  context.token.auth_age <= duration("15m")
};

@id("production-network")
@message("Deploy to production from the corporate network.")
forbid (
  principal,
  action == Platform::Action::"deploy",
  resource == Platform::Environment::"production"
)
unless { context.ip.isInRange(ip("10.20.0.0/16")) };

// The audit log holds what policies read, so reading `approvalId` also puts it on record.
@id("production-approval")
@message("Deploying to production needs the id of an approval for this release.")
forbid (
  principal,
  action == Platform::Action::"deploy",
  resource == Platform::Environment::"production"
)
unless
{
  context.body has approvalId &&
  context has approval &&
  context.approval.release == context.body.release
};

// An emergency approval lifts this one, and no other.
@id("production-hours")
@message("Deploy to production on a workday between 09:00 and 17:00 UTC.")
forbid (
  principal,
  action == Platform::Action::"deploy",
  resource == Platform::Environment::"production"
)
unless
{
  context.isWorkday &&
  context.now.toTime() >= duration("9h") &&
  context.now.toTime() < duration("17h")
}
unless { context has approval && context.approval.isEmergency };
