web:
  standing_pending: Calculating
  standing_faulty: Input error
  table_type: Type
  table_utilization: Utilization
  table_use: Utilization
  table_check: Governing check
  table_verdict: Verdict
  table_case: combination {number} of {count}
  table_repeated: another member has the same mark.
  table_conditions: 'Requirements: {names}.'
  table_conditions_sign: req. {count}
  table_dissent_sign: × 2nd opinion
  table_warnings_sign: '! {count}'
  table_click_opens: Click to open the member.
  table_select: Select {mark}
  table_select_all: Select all
  table_search: Search
  table_failing_only: Failing only
  table_shown: Showing {count} of {total}
  table_selected: 'Selected: {count}'
  table_no_members: There are no members yet. Add one, open a file, or paste rows from a spreadsheet (Ctrl+V).
  table_none_found: No matches.
  table_none_fail: No member fails.
  table_hint: 'Type or F2: edit · Ctrl+V, Ctrl+C: paste, copy · Insert, Ctrl+Delete: add, remove a row of loads
    · Space, Shift+↓, Ctrl+A: select · Ctrl+Enter: open · Esc: leave'
  table_open: Open
  table_set: Set a value…
  table_pick: Select the bars
  table_copy: Copy
  table_remove: Remove
  table_up: Move up
  table_down: Move down
  table_keep: Keep this order
  table_keep_help: The file and the note will have the members in this order.
  table_cancel: Cancel
  table_and_more: '{marks} and {count} more'
  table_removed: 'Removed: {marks}. Ctrl+Z undoes this.'
  table_set_title: 'Set a value (members: {count})'
  table_key: What to set
  table_value: Value
  table_apply: Set
  table_blank_clears: An empty value clears it.
  table_in_every_case: It is set in every combination.
  table_was_set: '{name}: set (members: {count}).'
  table_was_cleared: '{name}: cleared (members: {count}).'
  table_not_theirs: 'Left as they were, since their type has no such value: {marks}.'
  table_picked: Bars are picked for {count} of {total}.
  table_not_picked: 'Not picked for {mark}: {why}'
  table_edited_meanwhile: 'Left as they are, since they were changed meanwhile: {marks}.'
  table_pick_cancelled: Picking is cancelled. No member is changed.
  table_paste: Paste
  table_paste_title: 'Paste rows without a header (rows: {count})'
  table_check_columns: Check what each column holds, and its unit. Rows with one mark become loads of one member.
  table_column: Column {number}
  table_skip: (leave out)
  table_not_pasted: Nothing is pasted.
  table_no_room: These cells do not fit the table from the cursor on. Each combination has a row of its own, which
    holds only loads. To add members, paste their rows with a header, or into the column of marks.
  table_filled: 'Pasted: {names}. Members: {marks}.'
  table_added: 'Members added: {count}.'
  table_updated: 'Members updated: {count}.'
  table_marks_exist: The table already has these marks
  table_update_help: Updating replaces their values in the pasted columns. A load of the same name is updated, a
    new one is added, and the rest stay.
  table_other_cases: 'These have other combinations than the pasted ones. Updating replaces all of their loads:
    {marks}.'
  table_update: Update them
  table_add_anyway: Add as new members
  table_action: load {number} of {count}
  table_ready: combination
  table_see_case: see combination {number}
  table_in_governing: in the governing combination
  table_governing: 'Governing: {name}.'
  table_line_of_loads: combination {name}
  table_line_of_actions: load {name} ({kind})
  table_quoted: “{text}”
  table_line_added: added {line}
  table_line_removed: removed {line}
  table_new_members: 'Added: {marks}.'
  table_also_changed: 'Also changed: {marks}.'
  table_unchanged: Nothing is changed.
  table_no_such_cell: 'Left as they were, since they have no such value: {marks}.'
  table_only_line: This is the only row of {mark}. To remove the member, use “Remove”.
  table_remove_line: Remove row
  table_add_line: To the member at the cursor
  table_add_case: combination (design forces)
  table_add_action: Load by kind (characteristic)
  table_sorted: The sort is only on the screen. The file and the note keep the old order until you press “Keep this
    order”.
  table_unit_of: Unit of column {number}
  table_check_units: These columns were last pasted in other units than the table's. Check the units.
  table_overflow: These are more rows than {mark} has from the cursor on
  table_extend: Add the rows to {mark}
  table_fill_down: Fill the rows below
  table_fill_help: 'Filling the rows below overwrites loads of: {marks}.'
  table_replace: Replace their loads
  table_replace_help: '“Replace their loads” also removes these: {lines}.'
pasted_units:
  force: kN tf kgf N
  moment: kN·m tf·m kgf·m
  size: mm cm m
  stress: MPa kgf/cm²
action_column:
  kind: Kind of load
  reduced: Long-term part
  reversible: Either sign
  group: Group
  duty: Crane duty
  cranes: Cranes
  wheel: Wheel load
  base: Wheel base
  crane_width: Crane width
  bay: Girder span
  lifted: Lifting capacity
  trolley: Trolley weight
  suspension: Suspension
  dynamic: Dynamic factor
