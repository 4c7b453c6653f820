# The table of all members and their list, in English.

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
  table_conditions: "Requirements: {names}."
  table_conditions_sign: "req. {count}"
  table_dissent_sign: × 2nd opinion
  table_warnings_sign: "! {count}"
  table_click_opens: Click to open the member.
  table_select: Select {mark}
  table_select_all: Select all
  table_search: Search
  table_failing_only: Failing only
  table_shown: Showing {count} of {total}
  table_selected: "Selected: {count}"
  table_no_members: There are no members yet. Add one, open a file, or paste rows from a spreadsheet (Ctrl+V).
  table_none_found: No matches.
  table_none_fail: No member fails.
  table_hint: >-
    Type or F2: edit · Ctrl+V: paste from a spreadsheet · Space, Shift+↓, Ctrl+A: select ·
    Ctrl+Enter: open the member · Esc: leave the table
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
  table_and_more: "{marks} and {count} more"
  table_removed: "Removed: {marks}. Ctrl+Z undoes this."
  table_set_title: "Set a value (members: {count})"
  table_key: What to set
  table_value: Value
  table_apply: Set
  table_blank_clears: An empty value clears it.
  table_in_every_case: It is set in every combination.
  table_was_set: "{name}: set (members: {count})."
  table_was_cleared: "{name}: cleared (members: {count})."
  table_not_theirs: "Left as they were, since their type has no such value: {marks}."
  table_picked: Bars are picked for {count} of {total}.
  table_not_picked: "Not picked for {mark}: {why}"
  table_edited_meanwhile: "Left as they are, since they were changed meanwhile: {marks}."
  table_pick_cancelled: Picking is cancelled. No member is changed.
  table_paste: Paste
  table_paste_title: "Paste rows without a header (rows: {count})"
  table_check_columns: Check what each column holds. Rows with one mark become combinations of one member.
  table_column: Column {number}
  table_skip: (leave out)
  table_not_pasted: Nothing is pasted.
  table_no_room: >-
    These cells do not fit the table from the cursor on. Each combination has a row of its own, which holds only loads.
    To add members, paste their rows with a header, or into the column of marks.
  table_filled: "Pasted: {names}. Members: {marks}."
  table_added: "Members added: {count}."
  table_updated: "Members updated: {count}."
  table_marks_exist: The table already has these marks
  table_update_help: Updating replaces their values in the pasted columns, and keeps the others.
  table_other_cases: "These have other combinations than the pasted ones. Updating replaces all of their loads: {marks}."
  table_update: Update them
  table_add_anyway: Add as new members
