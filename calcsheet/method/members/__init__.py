"""The statics of each type of member: it finds the forces, and then calls the checks."""
