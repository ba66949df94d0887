openapi: 3.0.3
info:
  title: Platform
  version: 1.0.0
paths:
  /environments/{environment}/servers:
    parameters: [$ref: '#/components/parameters/environment']
    get:
      operationId: listServers
      tags: [servers]
      x-cedar: &environment { appliesToResourceTypes: [Environment], resourceId: environment }
      responses:
        '200': { description: The environment's servers }
    post:
      operationId: createServer
      tags: [servers]
      x-cedar: *environment
      responses:
        '201': { description: The new server }
  /servers/{serverId}:
    parameters: [{ name: serverId, in: path, required: true, schema: { type: string } }]
    get:
      operationId: readServer
      tags: [servers]
      x-cedar: &server { appliesToResourceTypes: [Server], resourceId: serverId }
      responses:
        '200': { description: The server and its services }
    delete:
      operationId: deleteServer
      tags: [servers]
      x-cedar: *server
      responses:
        '204': { description: Deleted, with its services }

  /services/{serviceId}/start:
    parameters: [$ref: '#/components/parameters/serviceId']
    post:
      operationId: startService
      tags: [services]
      x-cedar: &service { appliesToResourceTypes: [Service], resourceId: serviceId }
      responses:
        '200': { description: The service }
  /services/{serviceId}/stop:
    parameters: [$ref: '#/components/parameters/serviceId']
    post:
      operationId: stopService
      tags: [services]
      x-cedar: *service
      responses:
        '200': { description: The service }

  /environments/{environment}/deployments:
    parameters: [$ref: '#/components/parameters/environment']
    get:
      operationId: listDeployments
      tags: [deployments]
      x-cedar: *environment
      responses:
        '200': { description: The environment's deployments }
    post:
      operationId: deploy
      tags: [deployments]
      x-cedar: *environment
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [release]
              properties:
                release: { type: string }
                approvalId: { type: string }
      responses:
        '201': { description: The deployment }

  /extensions:
    get:
      operationId: listExtensions
      tags: [extensions]
      responses:
        '200': { description: The registry }
    post:
      operationId: publishExtension
      tags: [extensions]
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [name], properties: { name: { type: string } } }
      responses:
        '201': { description: The extension }
        '409': { description: The name is taken }
  /extensions/{name}:
    parameters: [{ name: name, in: path, required: true, schema: { type: string } }]
    delete:
      operationId: withdrawExtension
      tags: [extensions]
      x-cedar: { appliesToResourceTypes: [Extension], resourceId: name }
      responses:
        '204': { description: Withdrawn }

  /users/{userId}/ssh-keys:
    parameters: [$ref: '#/components/parameters/userId']
    get:
      operationId: listSshKeys
      tags: [ssh-keys]
      x-cedar: &user { appliesToResourceTypes: [User], resourceId: userId }
      responses:
        '200': { description: The user's keys }
    post:
      operationId: addSshKey
      tags: [ssh-keys]
      x-cedar: *user
      requestBody:
        required: true
        content:
          application/json:
            schema:
              { type: object, required: [publicKey], properties: { publicKey: { type: string } } }
      responses:
        '201': { description: The key }
  /users/{userId}/ssh-keys/{keyId}:
    parameters:
      - $ref: '#/components/parameters/userId'
      - { name: keyId, in: path, required: true, schema: { type: string } }
    delete:
      operationId: removeSshKey
      tags: [ssh-keys]
      x-cedar: *user
      responses:
        '204': { description: Removed }

components:
  parameters:
    environment:
      name: environment
      in: path
      required: true
      schema: { type: string, enum: [development, staging, production] }
    serviceId: { name: serviceId, in: path, required: true, schema: { type: string } }
    userId: { name: userId, in: path, required: true, schema: { type: string } }
