verify:
  signed: The note has an electronic signature. Neither its validity nor what its box shows was checked.
  signature_covers: the box of an electronic signature covers text on sheet {sheet}
  saved_again: Another program has saved the note again, and dropped its metadata. The metadata, and so conformity
    to PDF/A, were not checked.
  printing_guessed: The note no longer says how it was printed. If it was made with an office's templates, give
    them with --templates.
  printing_unknown: 'The note''s metadata are lost, and no page could be laid out alike: only values are compared,
    and on the pages only each member''s mark, verdict and utilization. If it was made with an office''s templates,
    give them with --templates.'
error:
  note_locked: this PDF is protected by a password. Save a copy without the password, and give that.
  attachments_lost: these pages are a calcsheet note, but another program has dropped the attached input or trace,
    so nothing was compared. Give the file that calcsheet wrote.
  several_notes: this PDF has several different attachments named {name}, as if notes were joined. Give each note's
    own file.
