"""What ties the method to laboratory tests."""

# The checks whose greatest utilization predicts that a specimen breaks.
FAILURE_CHECKS = ("strut", "tie", "section")
