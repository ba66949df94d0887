version: 1

definitions:
  customer: &customer { sub: u1, groups: [customer] }
  employee: &employee { sub: u2, groups: [employee] }

cases:
  - name: a customer reads
    claims: *customer
    request: GET /pets/1
    expect: allow
    decidedBy: customers-read
  - name: a customer changes nothing
    claims: *customer
    request: DELETE /pets/1
    expect: deny
  - name: an employee sets a price up to the limit
    claims: *employee
    request: POST /pets
    body: { name: Parrot, price: 1000 }
    expect: allow
    decidedBy: employees-manage-pets
  - name: and no higher
    claims: *employee
    request: POST /pets
    body: { name: Parrot, price: 1001 }
    expect: deny
    decidedBy: price-limit
  - name: a manager has no limit
    claims: { sub: u3, groups: [employee, manager] }
    request: POST /pets
    body: { name: Parrot, price: 1001 }
    expect: allow
