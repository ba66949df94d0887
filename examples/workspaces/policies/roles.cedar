// One permit for each role, and in it one `when` for each tag. A tag matches if
//   - the user's role or the workspace lacks it, or
//   - either of them has the value "ALL", or
//   - all of the workspace's values are among the user's.
// Each permit reads the tags of its own role only, so a wide viewer is no wide editor.
@id("viewer")
permit (
  principal,
  action in Workspaces::Action::"viewer",
  resource
)
when { principal has roles.viewer }
when
{
  if
    principal.roles.viewer has country &&
    resource.tags has country
  then
    principal.roles.viewer.country.contains("ALL") ||
    resource.tags.country.contains("ALL") ||
    principal.roles.viewer.country.containsAll(resource.tags.country)
  else
    true
}
when
{
  if
    principal.roles.viewer has stage &&
    resource.tags has stage
  then
    principal.roles.viewer.stage.contains("ALL") ||
    resource.tags.stage.contains("ALL") ||
    principal.roles.viewer.stage.containsAll(resource.tags.stage)
  else
    true
};

@id("editor")
permit (
  principal,
  action in Workspaces::Action::"editor",
  resource
)
when { principal has roles.editor }
when
{
  if
    principal.roles.editor has country &&
    resource.tags has country
  then
    principal.roles.editor.country.contains("ALL") ||
    resource.tags.country.contains("ALL") ||
    principal.roles.editor.country.containsAll(resource.tags.country)
  else
    true
}
when
{
  if
    principal.roles.editor has stage &&
    resource.tags has stage
  then
    principal.roles.editor.stage.contains("ALL") ||
    resource.tags.stage.contains("ALL") ||
    principal.roles.editor.stage.containsAll(resource.tags.stage)
  else
    true
};

@id("owner")
permit (
  principal,
  action in Workspaces::Action::"owner",
  resource
)
when { principal has roles.owner }
when
{
  if
    principal.roles.owner has country &&
    resource.tags has country
  then
    principal.roles.owner.country.contains("ALL") ||
    resource.tags.country.contains("ALL") ||
    principal.roles.owner.country.containsAll(resource.tags.country)
  else
    true
}
when
{
  if
    principal.roles.owner has stage &&
    resource.tags has stage
  then
    principal.roles.owner.stage.contains("ALL") ||
    resource.tags.stage.contains("ALL") ||
    principal.roles.owner.stage.containsAll(resource.tags.stage)
  else
    true
};

// Anyone may ask for the list. The handler leaves out what they may not read.
@id("list")
permit (
  principal,
  action == Workspaces::Action::"listWorkspaces",
  resource
);
