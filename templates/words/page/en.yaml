# The web page, in English.

web:
  language: Language of the page
  dismiss: Close
  heading: Title block
  members: Members
  add: Add
  removed: "Removed:"
  undo: Undo
  result: Result
  unknown: No result
  unreachable: calcsheet is not responding. Check that calcsheet serve is still running.
  redo: Redo
  screens: Screens
  all_members: All members
  one_member: Member
  count_failing: "Fail: {count} of {total}"
  count_faulty: "Input errors: {count}"
  count_pending: "Calculating: {count}"
  count_none: No failures among {total}

error:
  bad_request: the request cannot be read. Reload the page.
  area_cannot_be_picked: "bar selection needs a steel class, such as auto A500."
