terminal:
  interrupted_late: Interrupted. {file} had already been written in full.
error:
  disk_full: the disk is full
  cannot_write_temporary: 'cannot write a temporary file in {folder}: {reason}. Free some space, or name another
    folder in the variable TMPDIR. Nothing is written.'
  no_room_anywhere: 'no temporary folder can be written to: the disk may be full. Free some space, or name a folder
    in the variable TMPDIR. Nothing is written.'
  cannot_print: 'cannot write the standard output: {reason}. What was redirected to a file is incomplete.'
