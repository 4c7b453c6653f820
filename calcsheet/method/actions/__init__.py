"""Characteristic loads into combinations, by SP 20.13330.2016. An action's ids end in its number: `F_2`."""
