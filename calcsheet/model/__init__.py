"""What a user describes: the project, its members, their materials and bars."""
