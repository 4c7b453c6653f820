"""What ties the method to laboratory tests."""

# The tests, as a key under `evidence`, to which each calibrated item was fitted.
CALIBRATED_ON = {
    "gamma_b": "beams",
    "gamma_s": "beams",
    "stirrup_share": "beams",
    "stirrup_strength": "beams",
    "stirrup_ratio": "beams",
    "least_stirrups": "corbels",
}

# The checks whose greatest utilization predicts that a specimen breaks.
FAILURE_CHECKS = ("strut", "tie", "section")
