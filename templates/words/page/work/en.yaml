web:
  edited_elsewhere: Another tab has unsaved edits of “{name}”. Go on there, or open a copy from the drafts.
  heading_faulty: 'The title block has input errors: {count}'
  files_unused: 'Not opened: {files}. One input opens at a time, with the files that it names.'
  kept_translations: 'Translations are kept from the earlier document: {marks}.'
  kept_charts: 'Charts are kept from the earlier document: {marks}.'
  kept_from_tables: 'Rows of the table of forces are kept from the earlier document: {marks}.'
  lost_translations: 'A text has changed, so its translation is dropped: {marks}.'
