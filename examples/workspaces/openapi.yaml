openapi: 3.0.3
info:
  title: Workspaces
  version: 1.0.0
paths:
  /workspaces:
    get:
      operationId: listWorkspaces
      responses:
        '200': { description: The workspaces that the caller may read }
  /workspaces/{workspaceId}:
    parameters: [$ref: '#/components/parameters/workspaceId']
    get:
      operationId: readWorkspace
      x-cedar: &workspace { appliesToResourceTypes: [Workspace], resourceId: workspaceId }
      responses:
        '200': { description: The workspace, and what the caller may do with it }
    delete:
      operationId: deleteWorkspace
      x-cedar: *workspace
      responses:
        '204': { description: Deleted }
  /workspaces/{workspaceId}/notes:
    parameters: [$ref: '#/components/parameters/workspaceId']
    put:
      operationId: editWorkspace
      x-cedar: *workspace
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [notes], properties: { notes: { type: string } } }
      responses:
        '200': { description: The workspace }
components:
  parameters:
    workspaceId: { name: workspaceId, in: path, required: true, schema: { type: string } }
