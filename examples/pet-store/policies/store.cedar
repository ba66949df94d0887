// Customers may look, and change nothing.
@id("customers-read")
permit (
  principal in PetStore::UserGroup::"customer",
  action in PetStore::Action::"method:read",
  resource
);

// Employees may do anything that is tagged `pets`.
@id("employees-manage-pets")
permit (
  principal in PetStore::UserGroup::"employee",
  action in PetStore::Action::"tag:pets",
  resource
);

// A forbid wins over every permit. This one reads the request's body.
@id("price-limit")
@message("Only a manager may price a pet above 1000.")
forbid (
  principal,
  action == PetStore::Action::"addPet",
  resource
)
when { context.body.price > 1000 }
unless { principal in PetStore::UserGroup::"manager" };
