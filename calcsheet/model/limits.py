"""How large an input may be. docs/input.md states these."""

MEGABYTE = 1024 * 1024

FILE_BYTES = 20 * MEGABYTE
MEMBERS = 20_000
CASES = 1_000
CASES_IN_ALL = 200_000  # `defaults` can give a long list to every member
ACTIONS = 50
COMBINATIONS = 20_000  # of one member's actions, without those that cannot govern
FORCE_TABLES = 20
FORCE_FILE_BYTES = 50 * MEGABYTE
FORCE_UNPACKED_BYTES = 300 * MEGABYTE
FORCE_ROWS = 500_000  # in a file
FORCE_CELLS = 6_000_000
FORCE_COLUMNS = 256
FORCE_ROWS_TAKEN = 2_000_000  # by all members, which may share elements
ELEMENTS = 10_000  # of one member
KEYS = 1_000  # side by side
TEXT_CHARACTERS = 2_000
PROSE_CHARACTERS = 20_000  # a text of several paragraphs
LIST_ENTRIES = 200  # references, or revisions
NESTING = 20
VALUES = 1_500_000  # in a file, with aliases expanded; or cells in a schedule
UNPACKED_BYTES = 60 * MEGABYTE
PICTURE_BYTES = 1536 * 1024  # so that all of a note's pictures fit into the input attached to it
PICTURE_PIXELS = 16_000_000
FAULTS = 1_000  # reading stops after this many
CHARTS = 10
CHART_VARIANTS = 12
CHART_POINTS = 500
