column:
  rule: Rule
  limit: Limit
  for_information: Info only
typical:
  table_information: Ratios for information, which do not affect the verdict
sheets:
  vertical_cracks: Vertical cracks
  holds: – OK ({utilization})
  value_by: Value (formula)
  table_rules: Detailing rules and limits of the method that are met
  input: Table {number} lists the input.
  loads: Table {number} gives the loads.
  materials: Table {number} gives the material properties.
  sketch: Figure {number} shows these forces.
  other_strut: Table {number} gives the values for the other strut.
  cases: Table {number} compares the load combinations.
  opinions: Table {number} compares the methods.
  results: Table {checks} lists the checks, and Table {rules} the detailing rules.
  actions: Table {number} lists the loads and their factors.
  crane: Table {number} gives the crane data.
  combinations: Table {number} lists the governing load combinations.
  rows: Table {number} lists the governing rows of forces.
  cage: Figure {number} shows the reinforcement.
  specification: Table {number} lists the bars.
  shapes: Table {number} shows the bent bars.
  steel: Table {number} gives the steel quantities.
  grid:
    input: Table {number} lists the input.
    values: Table {number} gives the main values.
    utilizations: Table {number} gives the results of the checks.
    information: Table {number} is for information only.
    conditions: Table {number} gives the requirements for each member.
    further: Table {number} has the further columns.
