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
  force_from_table: "{key} comes from the table of forces, so it cannot be varied. Vary a size, or type a combination."
condition:
  load_acts_downward:
    short: the load acts downward
    text: 'The vertical force acts downward in every combination: it is taken from the table of forces by its magnitude,
      and uplift is not checked.'
