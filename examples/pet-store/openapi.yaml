openapi: 3.1.0
info:
  title: Pet store
  version: 1.0.0
paths:
  /health:
    get:
      operationId: health
      responses:
        '200': { description: The service is up }
  /pets:
    get:
      operationId: listPets
      tags: [pets]
      responses:
        '200': { description: Every pet }
    post:
      operationId: addPet
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, price]
              properties:
                name: { type: string }
                price: { type: integer }
      responses:
        '201': { description: The new pet }
  /pets/{petId}:
    parameters:
      - { name: petId, in: path, required: true, schema: { type: integer } }
    get:
      operationId: getPet
      tags: [pets]
      responses:
        '200': { description: The pet }
    delete:
      operationId: removePet
      tags: [pets]
      responses:
        '204': { description: The pet is gone }
