openapi: 3.0.3
info:
  title: Documents
  version: 1.0.0
paths:
  /documents:
    get:
      operationId: listDocuments
      summary: The documents that the caller may read, a page at a time
      parameters:
        - { name: after, in: query, schema: { type: integer } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }
      responses:
        '200': { description: A page }
  /documents/{documentId}:
    parameters:
      - { name: documentId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: readDocument
      x-cedar: { appliesToResourceTypes: [Document], resourceId: documentId }
      responses:
        '200': { description: The document }
    delete:
      operationId: deleteDocument
      x-cedar: { appliesToResourceTypes: [Document], resourceId: documentId }
      responses:
        '204': { description: Deleted }
  /folders/{folderId}/readers/{userId}:
    parameters:
      - { name: folderId, in: path, required: true, schema: { type: string } }
      - { name: userId, in: path, required: true, schema: { type: string } }
    put:
      operationId: shareFolder
      x-cedar: { appliesToResourceTypes: [Folder], resourceId: folderId }
      responses:
        '204': { description: The user may read everything below the folder }
    delete:
      operationId: unshareFolder
      x-cedar: { appliesToResourceTypes: [Folder], resourceId: folderId }
      responses:
        '204': { description: The user no longer may }
