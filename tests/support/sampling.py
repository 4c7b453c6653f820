"""Parameters of which `make test` runs a few, and `make test-release` all."""

import pytest


def in_release(*values):
    return pytest.param(*values, marks=pytest.mark.release)


def quick_for(kept, values):
    """Each of `values` as a parameter. Those that are not in `kept` wait for a release."""
    return [each if each in kept else in_release(each) for each in values]


def one_in(step, values):
    values = list(values)
    return quick_for(values[::step], values)
