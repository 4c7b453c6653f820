"""The engineering: a file a member, and the checks that they share. It prints nothing."""
