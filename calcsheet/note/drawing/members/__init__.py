"""What is drawn for each type of member."""
