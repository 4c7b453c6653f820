front:
  changes: Changes since the issued note
since:
  compared: This calculation is compared with the note issued on {date}, whose input has the fingerprint {fingerprint}.
  edited: The input of {marks} was edited after the comparison, so this section is out of date.
  same: The members' input, reinforcement and results have not changed.
  unchanged: 'Members with no change: {count}.'
  table_results: Results before and after
  table_keys: Changes of input and reinforcement
  old_utilization: 'Util.: before'
  new_utilization: 'Util.: after'
  key: '{name} ({path})'
  as_issued: as issued
  held: 'The reinforcement is as issued: {bars}.'
  held_fails: 'The reinforcement is as issued, and the member does not pass with it: {bars}.'
  held_and_picked: '{held} {picked}'
  typical: 'As issued: {picked}.'
  advice: These are the issued bars. Other bars need a revision of the drawings, and a member that is already made
    needs strengthening or a lower load.
  failing: The issued bars were kept for auto, and no others were tried in their place.
  warning: 'Warning: {text}'
  not_held: "Warning: the project has revisions, and auto selects afresh, so the issued bars may have changed. To keep them, add --since ISSUED.pdf."
  notice:
    new_mark: "{mark}: the issued note has no such member, so its bars are selected afresh."
    new_key: "{mark}, {what}: not in the issued note, so selected afresh."
    typed_differs: '{mark}, {what}: the input differs from what was issued ({bars}). The calculation follows the
      input.'
    other_request: "{mark}, {what}: auto asks for another steel or diameter. The issued {bars} is kept."
    area: '{mark}, {what}: the issued note gives an area, which is kept.'
error:
  since_damaged: calcsheet writes this key itself, and it has been changed. Remove it, and compare with the issued
    note again.
  ambiguous_mark: 'several marks of the issued note read like this one: {marks}. Spell it exactly as one of them.'
quantity:
  since: Changes since the issued note
field:
  since: The program writes it. It is not for editing.
heading:
  since: Changes since the issued note
