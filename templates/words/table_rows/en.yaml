quantity:
  elements: Finite elements whose rows it takes from the table of forces
  section: Section of those elements
  M_sign: Sign of the table's moment
  from_tables: Rows taken from tables of forces
field:
  elements: Their numbers in the table of forces, such as 101, 105-108.
  section: The section's number or station, as the table of forces has it.
  M_sign: Columns are mirrored, so both signs are checked. Plus takes M as the table gives it, and minus reverses
    it.
blank:
  elements: no table
  section: every section
choice:
  either: both signs
  plus: as in the table
  minus: reversed
error:
  from_tables_damaged: calcsheet writes this key itself, and it has been changed. Remove it, and name the table
    in forces.
  elements_without_rows: No table of forces has given these elements their rows. Name the table in forces, at the
    top of a YAML file.
  row_force_not_taken: The table of forces gives {force}, which this type of member does not take.
  force_from_table: '{key} comes from the table of forces, so it cannot be varied. Vary a size, or type a combination.'
condition:
  load_acts_downward:
    short: the load acts downward
    text: 'The vertical force acts downward in every combination: it is taken from the table of forces by its magnitude,
      and uplift is not checked.'
rows:
  file: file “{file}”
  sheet: file “{file}”, sheet “{sheet}”
  source: 'The forces come from a table of design combinations ({file}): {columns}.'
  load:
    F: $F$
    F_h: $F_h$
    M: $M$
    F_crane: $F_crane$
  column:
    plus: '{load} is column {column} with its sign'
    minus: '{load} is column {column} with its sign reversed'
    magnitude: '{load} is the magnitude of column {column}'
  M_sign:
    either: Each row is checked with both signs of $M$.
    plus: Only this sign of $M$ is checked, as the input asks.
    minus: Only the opposite sign of $M$ is checked, as the input asks.
  checked: 'Rows checked: {count}; only those that govern are listed.'
  none_governs: 'Rows checked: {count}; none of them governs.'
  place:
    reversed: $M$ reversed
    with_section: element {element}, section {section}, row {row}
    plain: element {element}, row {row}
  described: 'Combination {name}: {place}.'
  outcome: '{mark}: rows taken: {count}. Governing: {place}.'
  outcome_other: '{mark}: rows taken: {count}. A combination from outside the table governs.'
  table: Governing rows of the tables of forces
column:
  rows_checked: Rows checked
  row_place: Place in the table of forces
diff:
  rows: rows with checksum {digest}
