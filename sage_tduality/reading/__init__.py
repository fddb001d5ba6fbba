"""From whatever a user gives to kernel data, or to an error that names what is wrong."""
