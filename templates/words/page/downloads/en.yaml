# The page's download dialog, in English.

web:
  downloads:
    open: Download…
    title: Download
    note: Calculation note
    members: Members
    members_one: Only {mark}
    members_all: All ({total})
    detail: Contents
    detail_full: Full
    detail_full_help: the full calculation of every member
    detail_typical: Typical
    detail_typical_help: one member of each type in full, and all in tables
    detail_brief: Brief
    detail_brief_help: the checks of each member, without the calculations
    format: Format
    format_pdf: PDF
    format_docx: Word
    lang: Language
    lang_ru: Russian
    lang_en: English
    lang_both: Both
    start: Download the note
    cancel: Cancel
    close: Close
    workbooks: Excel workbooks
    schedule: Schedule
    schedule_help: All members, to edit in Excel and open again. It does not hold the title block or the charts.
    results: Results
    results_help: Each member's utilizations and verdict.
    blank: Blank workbook
    blank_help: A schedule to fill in, with examples and a list of the keys.
    one_failing: "{mark} does not pass. The note will say so."
    failing: "Members that do not pass: {count} of {total} ({marks}). The note will say so."
    faulty: "There are faults in the data of {marks}. The note needs them corrected."
    pending: "Members not yet calculated: {count}. Some of them may not pass."
    no_members: There are no members yet.
    reading: Reading the data…
    working_out: "Calculating the members: {done} of {total}"
    laying_out: "Laying out the parts: {done} of {total}"
    drawing: "Placing the drawings: {done} of {total}"
    joining: Joining the parts into one file…
    writing: Writing the workbook…
    cancelled: Cancelled. Nothing is downloaded.
    done: "Downloaded: {name}"
    done_failing: "Members in it that do not pass: {count} ({marks})."
    refused: "Nothing is downloaded:"
    losses: "The workbook differs from the page:"
    case: combination {number}
    charts: Charts
    unmarked: No. {number}
    more: and {count} more

download_name:
  schedule: schedule
  results: results
  blank: blank-schedule

error:
  job_died: the process that made the file died, perhaps for lack of memory. Try again, or with fewer members.
  server_stopped: calcsheet was stopped before the file was ready.
  not_in_schedule: a schedule cannot hold this value as it is. Save the YAML to keep it.
  one_language_in_schedule: a cell holds a text in one language only, so its translation is left out.
  merged_in_schedule: the mark is repeated, and a schedule takes rows with one mark for one member.
  unread_from_schedule: this member will not be read back from the schedule. Save the YAML to keep it.
