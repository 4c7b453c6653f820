verify:
  agrees: 'They agree: the recomputation, the attached values and the text of all {pages} pages. The input''s fingerprint
    is {fingerprint}.'
  values_agree: The attached values agree with the recomputation.
  other_version: 'The note is from calcsheet {version}, and this is {current}: only values are compared, and on
    the pages only each member''s mark, verdict and utilization.'
  other_templates: 'The note was made with other templates: only values are compared, and on the pages only each
    member''s mark, verdict and utilization. Give the same ones with --templates.'
  other_engine: 'The note was laid out by {engine}, and this machine has {current}: that alone can change a sheet.'
  differs: 'The note does not agree with the recomputation:'
  value: '{where}: the note has {stored}, and the recomputation {computed}'
  more: …and {count} more
  title_page: the title page differs
  sheet: sheet {sheet} differs
  page_count: it has {found} pages, and should have {expected}
  bad_input: 'the attached input cannot be used: {fault}'
  reissue: 'The note should be reissued: the method has been corrected since it was made, and its results change:'
  new_check_fails: '{mark}: a check that the note does not have now fails: {check}'
  now_fails: '{mark}: this check now fails the member: {check}'
  bad_trace: the attached trace is damaged, or does not belong to the attached input
  row_differs: '{mark}: the summary has "{stated}", and the trace {utilization}, "{verdict}"'
  conclusion_differs: '{mark}: the conclusion has "{stated}", and the trace {utilization}, "{verdict}"'
  no_row: '{mark}: the summary has no row with this mark and the trace''s {utilization}, "{verdict}"'
  other_rows: 'rows of the summary whose member is not in the trace: {count}'
  other_conclusion: a conclusion has "{stated}", and no member of the trace has that
  other_words: The note's own words are not at hand. A conclusion that is not in this version's words was not checked.
  unread_verdicts: 'Not checked, since their words are unknown: the verdicts of {marks}.'
  unread_failures: 'By the trace, these fail a check: {marks}. See that the pages say so.'
  stands: "A correction of the method changes these values. The verdicts of their members stand, and the stated utilizations are still safe:"
error:
  not_our_pdf: 'this is not a calcsheet note: it cannot be read as a PDF, or has no input and trace attached.'
  attachment_too_large: the attachment {name} is larger than the limit of {most} MB.
  damaged_trace: the results attached to this note cannot be read. Its input may still be had with `calcsheet verify
    --extract`.
  editable_copy: 'a Word file is an editable copy of a note. The PDF is the document of record: give that instead.'
diff:
  same: "Nothing differs: the input, the selected bars, the utilizations and the verdicts are the same."
  counts: 'Members changed: {changed}; added: {added}; removed: {removed}; the same: {same}.'
  project: Project
  sheet: Changes
  kind:
    changed: changed
    added: added
    removed: removed
    result: same input, another result
  picked: '{key}, picked'
  picture: picture {digest}
  column:
    kind: Change
    key: Key
    old: Before
    new: After
    old_utilization: Utilization before
    new_utilization: Utilization after
    old_verdict: Verdict before
    new_verdict: Verdict after
