error:
  forces:
    needs_sign: the sign is not given. Write +{column} if a downward load is positive in the table, -{column} if
      it is negative, or abs {column} to take the magnitude.
    moment_needs_sign: a moment needs its sign. Write +{column} to keep the table's sign, or -{column} to reverse
      it.
    not_a_unit: '"{unit}" is not a unit of this quantity. Write kN or tf for a force, and kN·m or tf·m for a moment.'
    format: 'a table of forces must be a file of one of these formats: {formats}.'
    looks_unseen: struck-through and hidden rows of this table are taken like any others. Delete the rows that no
      longer count.
    sheets_unread: 'these sheets were not read, since they have no header with the element and the column of F:
      {sheets}. If a table goes on there, copy its header to them; otherwise name the sheet to read in the key sheet.'
    too_large: the table is too large. The limits are {rows} rows, {columns} columns and {cells} cells. Export only
      the elements that you check.
    too_many_rows: more than {most} rows are to be checked. Name fewer elements, or give section or only.
    no_header: no header with a column of elements and rows under it was found. Write that column's title in the
      key element.
    no_column: 'there is no column "{column}". Write one of these: {columns}.'
    column_twice: two columns are titled "{column}". Rename one of them.
    which_column: 'several columns fit: {columns}. Write the right one in the key {key} of forces.'
    only_without_names: the key only needs a column that names the combinations. Title that column "Combination",
      or remove only.
    no_unit: the table states no unit for the column "{column}". Add {key} to forces, with the unit of the analysis.
    wrong_unit: the column "{column}" is in "{unit}", which is not a known unit of {key}. Name another column, or
      export forces in kN or tf, and moments in kN·m or tf·m.
    units_disagree: 'different units are stated for the column "{column}": {units}. Leave the right one, in the
      table and in the key units.'
    nothing_above: the cell of the column "{column}" is blank, and there is none above it to repeat. Fill it in.
    not_a_number: '"{text}" in the column "{column}" is not a number. Write the force there.'
    blank_force: the cell of the column "{column}" is blank. Write the force, or 0.
    comma_unclear: in "{text}" of the column "{column}", the comma may mark decimals or thousands. Export the table
      with decimal points and no thousands separator.
    too_great: '{text} in the column "{column}" is too great for a load. Check the column''s unit.'
    bad_range: '"{text}" is not a range. Write the smaller number first, as in 105-108, with at most {most} elements.'
    no_table: there is no table to take these elements from. Name it in the key forces of a YAML or JSON input,
      or remove elements and give F.
    no_element_found: 'none of these elements is in the tables of forces: {elements}. Check their numbers, and the
      key element.'
    elements_not_found: 'these elements are not in the tables of forces, and were not checked: {elements}.'
    no_section_column: the member has a section, but no column of sections was found. Write its title in the key
      section_column of forces, or remove section.
    no_section: 'element {element} has no section {section}. In section, write one of these: {sections}.'
    all_single: element {element} has only single loads, and no combinations. Export design combinations, or give
      the loads in actions.
    all_characteristic: the combinations of element {element} have characteristic values only. Export those of design
      values.
    all_unmatched: 'no design combination of element {element} matches the key only. Correct that key: * stands
      for any text.'
    shear_on_two_supports: "\"{column}\" is a shear force, but on two supports F is the total load. Name the column and the elements that give it, such as N of the column above."
    sign_changes: '"{column}" of element {element} has the other sign in row {other}, at the same section, so one
      of the two is uplift, which is not covered. Check the element and the section; the key only can leave out
      combinations that are checked elsewhere.'
    uplift: '{source} of element {element} gives {value} kN. The load must act downward: uplift is not covered.
      Check the sign of "{column}" in forces, and the member''s section.'
    crane_not_taken: element {element} has a crane load in the column "{column}", but only a crossbar takes F_crane. Give this member a table in which F is the total load.
    moment_left_out: 'the table''s moment was not used: only a crossbar and a corbel with a rigid joint take M.'
    error_cell: the cell of the column "{column}" holds an error. Write its number.
