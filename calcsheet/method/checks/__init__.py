"""The checks that several types of member share."""
