download_name:
  bars: bars
error:
  tables_named_alike: Two different tables have the same file name. Rename one of them.
  no_bars_to_share: no bars carry this member, so it is left as it is.
on_page:
  error:
    forces:
      no_table: these elements have no rows from a table of forces. Check them, or choose the table under "More".
      no_unit: the table states no unit for the column "{column}". Choose the unit that the analysis used.
  types_estimate: 'Cages: {cages}, with about {mass} kg of steel ({extra} %). Selected separately: {separate}, with
    about {separate_mass} kg. This is an estimate; the reinforcement drawing says what a real mass needs.'
  types_too_few: No fewer cages were found that carry all these members, though you asked for {most}.
web:
  downloads:
    reinforcement: "Drawings"
    reinforcement_no: "Schemes only"
    reinforcement_yes: "Also reinforcement, with bar schedules"
    bars: Reinforcement
    bars_xlsx: Bar schedule
    bars_dxf: Drawing, DXF
    bars_help: Of all members, for the draughtsman.
    left_out: 'These members have no drawing and no bar schedule:'
  job:
    more: More…
    mark: Mark
    choose: Choose a file…
    working: Working it out…
    unchanged: Nothing was changed.
    edited_meanwhile: The members were edited meanwhile, so nothing was changed. Try again.
    forces: Table of forces…
    cage: Show the reinforcement drawing
    cage_hide: Hide the reinforcement drawing
    cage_title: Reinforcement drawing
    share: Share cages between members…
    share_title: Shared cages
    share_help: The tie and the stirrups are selected anew in their own steel. Only members that differ in nothing
      but their loads and these bars can share a cage.
    share_most: Cages for each group of like members, at most
    share_apply: Share
    share_too_few: To share cages, select two or more members in "All members".
    shared: 'Members with new bars: {count}. Ctrl+Z undoes it.'
    issued: Compare with an issued note…
    issued_title: Changes since an issued note
    issued_help: Choose the PDF that calcsheet made. Bars left as auto are checked as they were issued; typed bars
      stay as typed.
    hold: Hold its bars, and list the changes in the note
    forget: Remove the list of changes
    forgotten: The note will list no changes. Held bars stay in their fields.
    compared: The note will list these changes. After further edits, compare again.
    held: 'The issued bars are held in: {marks}.'
  forces:
    title: Table of forces
    help: 'Choose the analysis program''s table of design combinations: XLS, XLSX, XLSB, ODS or CSV.'
    newer: Choose a newer file…
    add: Add a table…
    remove: Remove the table
    apply: Take the forces
    no_file: Choose a file first.
    no_header: No header with a column of elements was found.
    about: 'Rows: {rows}. Columns: {columns}.'
    stated_units: 'Units above the table: {units}.'
    listed: '{column} ({count}): {names}'
    load: Load
    column: Column
    sign: Sign
    load_F: Vertical force, downward
    load_F_h: Horizontal force
    load_M: Moment
    load_F_crane: Crane's part of the force
    plus: as in the table
    minus: reversed
    abs: magnitude; it acts downward
    magnitude: always the magnitude
    force: Unit of force
    moment: Unit of moment
    force_units: kN, tf, kgf, N
    moment_units: kN·m, tf·m, kgf·m, N·m
    as_stated: as the table states
    sheet: Sheet
    every_sheet: every sheet
    element: Column of elements
    section_column: Column of sections
    by_title: by its usual title
    only: Only these combinations
    only_blank: all; or such as ULS*
    elements: Elements
    section: Section
    elements_help: Elements are written as 101, 105-108. With no section, a member takes every section.
    first_only: The first {count} members are shown; select others in the table to see them here.
    drop_loads: Remove the typed loads of members that have elements
    no_elements: No member has elements yet, so none takes forces from a table.
    taken: 'Forces are taken for: {marks}.'
    not_taken: 'No forces are taken, so there is no result, for: {marks}.'
    loads_kept: 'Their typed loads are checked too: {marks}.'
    loads_dropped: 'Typed loads are removed from: {marks}.'
