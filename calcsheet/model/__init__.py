"""The typed records of an input, with their keys and limits: the project, members, materials and bars."""
