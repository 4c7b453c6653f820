# Faults in an input, and the comments of a starter, in English.

error:
  nearest: Did you mean {nearest}?
  missing: this value is required, and is missing.
  unknown_key: unknown key.
  unknown_column: "unknown column. To have a column ignored, start its header with #."
  key_of_other_type: a member of type {type} has no such key.
  repeated_key: 'this key is given twice: "{first}" is already there ({place}). Keep one.'
  H_beside_h: "this key is given twice: case does not matter, so H and h are one key ({place}). The horizontal force is F_h."
  repeated_mark: the mark "{mark}" is already used ({place}). Several combinations of one member go into its list of loads.
  comma_in_braces: inside braces a comma separates entries, so "{text}" reads as two. Write a number with a point, or put the value in quotes.
  expected_keys: '"key: value" lines are expected here.'
  expected_value: a single value is expected here, not a list or a set of keys.
  expected_text: a text is expected here. If it starts with a bracket, put it in quotes.
  expected_list: 'a list with at least one entry is expected here: each starts with "- ".'
  key_not_text: a key must be a word. Put a text that starts with a bracket in quotes.
  members_not_a_list: "members is a list of members, each starting with \"- \", or the name of a schedule in CSV, XLSX, XLS, XLSB or ODS."
  no_members: there are no members.
  not_a_number: '"{text}" is not a number.'
  ambiguous_number: '"{text}" is ambiguous. Write {small} or {large}.'
  not_positive: the value must be greater than zero, and is {text}.
  out_of_range: "{text} is out of range: it must be from {least} to {most}."
  out_of_range_in_unit: "{text} is out of range: it must be from {least} to {most} {unit}. Check its sign and its unit."
  in_m: "{value} m"
  in_cm: "{value} cm"
  size_in_other_unit: '{value} mm is too small for this size. You probably mean "{likely}": write the unit.'
  wrong_unit: 'the unit "{unit}" is of the wrong kind: {expected}.'
  unknown_unit: 'unknown unit "{unit}": {expected}.'
  unit_on_text: this column cannot have the unit "{unit}".
  units:
    mm: a length is in mm, cm or m
    mm2: an area is in mm², cm² or m²
    kN: a force is in N, kN, MN, kgf or tf
    kNm: a moment is in kN·m or tf·m
    MPa: a stress is in MPa or kgf/cm²
    deg: an angle is in degrees
    none: this number has no unit
  unknown_word: unknown value "{text}". It may be {choices}.
  not_a_date: '"{text}" is not a date. Write 15.03.2026 or 2026-03-15.'
  control_character: the text has a control character. Remove it.
  text_too_long: the text is longer than {most} characters.
  no_glyph: no bundled font has the character "{character}" ({code}). Replace it.
  unknown_concrete: 'unknown concrete class "{text}": the classes run from B10 to B100.'
  concrete_incomplete: "give the concrete class, or all of its values; these are missing: {keys}."
  strength_above_characteristic: "{design} is far above {characteristic}. Strengths are in MPa: check the units."
  not_bars: '"{text}" cannot be read as bars. Write 3Ø22 A400, or 2Ø25+2Ø20 A500.'
  not_stirrups: '"{text}" cannot be read as stirrups. Give the number of legs, the diameter, the class and the spacing: 2Ø10 A240 @150.'
  steel_missing: the steel class is missing, such as A400.
  unknown_steel: unknown steel class "{text}". The classes are {classes}; for another, give area and R_s.
  mixed_steel: the bars must be of one class.
  unknown_diameter: "{steel} has no diameter {diameter}. It has {diameters}."
  spacing_missing: the stirrup spacing is missing, such as @150.
  spacing_on_tie: only stirrups have a spacing.
  cannot_be_auto: "these bars cannot be selected for you: give them."
  nothing_to_pick: "there is nothing to select from: {steel} has no suitable diameter, or the member is too shallow for a spacing of 50 mm."
  load_beside_loads: the member has a list of loads, so its loads go only there. Move this value into the combinations.
  rows_disagree: "this value differs between the rows of one mark. Only the loads may differ; any other key holds for all rows. Write the same value in each."
  unit_above_header: "this text names the unit \"{unit}\", and these columns have none: {columns}. Put a unit into the header of each, such as \"F, tf\" or \"h, mm\"."
  default_a_for_both: "this default would reach both corbels and beams, where a means different things and moves a beam's load off mid-span. Give a in the members themselves."
  h0_not_below_h: the effective depth h0 = {h0} mm must be less than the depth h = {h} mm.
  steel_exceeds_section: the reinforcement area is not less than the area of the section.
  above_key: it cannot be more than {other} = {most} mm.
  plate_in_column: "the bearing runs into the column: a = {a} mm, and it must be at least 0.5 l_sup = {least} mm."
  plate_off_corbel: "the bearing runs off the corbel: its length must be at least {least} mm."
  tie_below_tip: "the tie would leave the concrete: the free end must be deeper than h − h0 = {least} mm."
  needed_by_rigid_joint: a rigid joint needs this value.
  only_for_rigid_joint: "this value is only for a rigid joint. Add joint: rigid, or take it out."
  needed_by_loading: the loading {loading} needs this value.
  supports_overlap: "the supports overlap: they are longer than the span ({span} mm)."
  plate_longer_than_span: the load plate is longer than the span ({span} mm).
  plate_past_reaction: "the load plate passes a reaction: a must be from {least} to {most} mm."
  plates_overlap: "the two load plates overlap: a must be at most {most} mm."
  column_overhangs: the upper column overhangs the column legs by {overhang} mm, which the model cannot describe.
  crane_needs_position: there is a crane force F_crane, but not its position.
  crane_in_column: "the crane stands inside the upper column: x_crane must be at least {least} mm."
  force_outside_column: "the force leaves the upper column's section, which has no tension chord without its bars: give column_bars, or keep |e0| = |M| / F under {most} mm."
  load_over_branch: "the load stands over a column leg or beyond it: no inclined strut forms, and the model does not apply."
  no_number: the calculation gives no finite number ({detail}). Check the values.
  not_a_range: '"{text}" is not a range. Write KEY=FROM:TO, such as a=300:1200.'
  cannot_vary: a member of type {type} has no numeric key "{text}".
  empty_range: 'the range "{text}" is empty: its start must be below its end.'
  outside_key_range: the value is out of range.
  no_possible_point: no point in the range of {key} is possible.
  no_chart: "say what to vary: --vary KEY=FROM:TO, or a member's charts key."
  unknown_member: no member has the mark "{text}".
  choose_member: choose one member with --member MARK.
  not_a_variant: '"{text}" is not a variant. Write "KEY=VALUE; KEY=VALUE".'
  missing_columns: "the table of tests lacks these columns: {columns}."
  no_specimens: there is no specimen within the method's scope.
  specimen_outside: "the specimen is outside the method's scope: a / h0 = {ratio}."
  file_not_found: "no such file: {file}"
  not_a_file: "this is not a file: {file}"
  cannot_read: "cannot read {file}: {reason}"
  file_not_supplied: the file "{file}" did not come with the input, and nothing is read from the disk here.
  input_format: unknown format. An input is one of {formats}.
  encoding: the file is damaged, or mixes encodings. Save it as UTF-8.
  not_text: this is not a text file.
  yaml_syntax: this is not valid YAML ({detail}). Check the indents; put a text with a colon or a special first character in quotes.
  tab: the indent has a tab. YAML indents with spaces.
  colon_needs_space: a colon needs a space after it.
  unknown_alias: the alias *{name} points to nothing above it.
  second_document: a second document starts after "---", and an input has only one.
  json_syntax: this is not valid JSON ({detail}).
  csv_syntax: this is not valid CSV ({detail}). Check the quotes.
  row_too_long: "the row has more values than there are columns. A number may have a decimal comma: write a point, or put it in quotes."
  no_header: "no header row is found: it needs a column named mark, and other keys."
  column_without_header: "the value \"{text}\" is in a column with no header. Head it with a key, or with # to have it ignored."
  broken_workbook: "the workbook is damaged, protected by a password, or not in the format that its name says. Open it in Excel, and save it as XLSX with no password."
  choose_sheet: "several sheets hold a schedule: {sheets}. Choose one with --sheet NAME."
  unknown_sheet: there is no sheet "{text}". The sheets are {sheets}.
  unsaved_formula: "the formula has no saved value. Open the workbook in Excel, and save it. In LibreOffice, first recalculate it with Ctrl+Shift+F9, or a dummy 0 may be saved."
  queried: "{query}. Check the value, and type it again without the remark in square brackets."
  error_in_cell: the cell holds the error {text}.
  mark_became_date: Excel has turned this value into a date. Give the cell the text format, and type it again.
  file_too_large: the file is larger than {most} MB.
  workbook_too_large: the workbook is too large when unpacked (the limit is {most} MB, and 5 MB for its styles).
  too_many_members: there are more than {most} members. Split the file.
  too_many_cases: the member has more than {most} combinations.
  too_many_cases_in_all: the file has more than {most} combinations in all. Split it.
  too_many_items: there are more than {most} entries here.
  too_many_values: the file has more than {most} values, counting those that aliases repeat.
  too_deep: the nesting is more than {most} levels deep.
  too_many_faults: reading stopped after {most} faults.
  broken_picture: '"{file}" is not a PNG or JPEG picture, or is damaged.'
  picture_too_large: the picture "{file}" is larger than {most} MB. Make it smaller.
  picture_too_many_pixels: the picture "{file}" has more than {most} million pixels. Make it smaller.
  struck_through: "\"{text}\" is struck through, in whole or in part. Delete what no longer counts, or take the line off."
  raised_text: "part of \"{text}\" is raised or lowered, as a footnote mark is, and would be read into the value. Move it to a column headed #."
  format_hides_value: the cell holds {text}, but its format shows something else. Give it the general format, and type what is meant.
  unnamed_total: "{text} may be the sum of the loads above, or one more combination. Write \"Total\" in the row's first cell, or the member's mark."
  header_differs: this header differs from the one at {place}. Make them the same, or put each table on a sheet of its own.
  two_units_in_header: the header gives this column two units, "{first}" and "{second}". Leave one.
  hidden_rows: "Warning: hidden rows are read like the others: {rows}."
  hidden_columns: "Warning: hidden columns are read like the others: {columns}."
  bare_beside_unit: "Warning: {column} has no unit and is read in {default}, though {other} is in \"{unit}\". Put a unit into its header."
  taken_for_heading: "Warning: \"{text}\" is alone in its row, and is ignored as a heading. If it is a member, fill in the row."
  cut_at_sign: >-
    Warning: "{rest}" is read as a comment, so the text is only "{text}". To keep it, put the whole text in quotes.
  no_notch: "there is no notch: the nib depth h1 = {h1} mm must be less than the beam's depth h = {h} mm."
  tie_below_nib: "the tie would lie below the nib: h01 = {h01} mm must be less than the nib depth h1 = {h1} mm."
  tie_below_bottom_bars: "the nib tie must lie above the bottom bars: h01 = {h01} mm must be less than h0 = {h0} mm."
  plate_in_notch: "the bearing runs into the notch face: a = {a} mm, and it must be at least 0.5 l_sup = {least} mm."
  whole_legs: the number of legs must be whole.
  angle_without_bars: there are no inclined bars for this angle. Give them in bars_i, or remove it.
  not_whole: a whole number from {least} to {most} is expected here, not "{text}".
  revision_repeated: revision {number} is given twice. Each revision has its own number.
  revision_out_of_order: >-
    revision {number} stands after revision {previous}. List the revisions in order, the earliest first.
  revision_backdated: revision {number} is dated {date}, before revision {previous} ({later}). Check the dates.
  brief_and_typical: a note is either brief or typical. Ask for one of them.
  split_and_typical: --typical is for a package, and --split writes one note per member. Ask for one of them.
  python_type: "{key}: a value of the type {type} cannot be read. Give a number, a text, a date, a list or a mapping."
  unknown_mark: "there is no member \"{name}\". The nearest marks: {names}."
  unknown_quantity: "this combination has no value \"{name}\". The nearest ids: {names}."
  unknown_check: "there is no check \"{name}\". The nearest ids: {names}."
  unknown_case: "there is no combination \"{name}\". The nearest names: {names}."
  unknown_case_number: "there is no combination number {name}: they run from 0 to {last}."

starter:
  intro: "An input for calcsheet. To make its note: calcsheet build THIS_FILE"
  units: A bare number is in mm, mm², kN, kN·m, MPa or degrees. You can also write 0.7 m or 70 tf.
  optional: "Optional keys: to set one, take off its # and give it a value."
  schedule: Schedule of members. Rows with one mark are the combinations of one member. Replace the examples with your own.
  schedule_sheet: Schedule
  keys_sheet: Keys
  key: Key
  required: Required for
  allowed: Optional for
