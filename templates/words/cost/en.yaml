cost:
  advice_cut_short: The search for advice reached its limit of trials. Other changes may be sufficient too.
  advice_not_found: The search for advice reached its limit of trials before it found a change that is sufficient.
    Such a change may still exist. Start with the checks that fail.
  reading: Reading the input
  working_out: Calculating
  picking: Selecting the bars
  sharing: Choosing common cages
  advising: Looking for advice
  drawing: Drawing
  joining: Assembling the file
error:
  out_of_memory: there is not enough memory, so the work has stopped. This says nothing about the members. Close
    other programs, or split the input. For a PDF, try --jobs 1.
