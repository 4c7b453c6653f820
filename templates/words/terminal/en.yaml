# What the commands say, in English.

terminal:
  written: "Written: {file}"
  written_many: "Written: {count} files, in {file}"
  laying_out: Laying out
  interrupted: Interrupted. Earlier files are unchanged.
  advice_enough: "This would be sufficient: {changes}"
  advice_eases: "This would help, but is not sufficient alone: {changes}"
  comments_lost: "The file is written anew, in the default units, without comments or ignored columns. The original is unchanged."
  serving: The page is at {address} (Ctrl+C stops it)
  advice_bars: "These bars would pass: {changes}"
  advice_none: "No other bars, and no single larger dimension or higher class, would make every check pass."

error:
  output_format: the output's name must end in one of {formats}.
  output_is_folder: this is a folder, and a file's name is needed.
  output_not_folder: "--split writes only PDF files, and needs a folder: -o DIR."
  output_is_input: this is one of the inputs, and will not be overwritten. Choose another name.
  output_exists: this file exists, and will not be overwritten. Choose another name.
  cannot_write: "cannot write {file}: {reason}. The earlier file is unchanged."
  unknown_language: unknown language "{text}". It may be {choices}.
  no_templates: there is no such folder of templates.
  overrides_nothing: this file replaces no template or words of the note, and no template includes it. Rename it, or move it out of the folder.
  broken_template: "the template is faulty: {detail}"
  unknown_word_key: the key {key} is not in the catalogue {catalogue}. Keys of your own go under office.
  layout_failed: "the layout failed: {detail}"
  foreign_font: a template uses the font {font}, which calcsheet does not bundle.
  worker_died: a worker process died, perhaps for lack of memory. Nothing is written. Try again with --jobs 1.
  no_pango:
    linux: "a PDF needs the Pango library. Install it: sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. The check command and .docx and .html output work without it. ({detail})"
    macos: "a PDF needs the Pango library. Install it: brew install pango. The check command and .docx and .html output work without it. ({detail})"
    windows: "a PDF needs the Pango library. Install it (64-bit Python for x86): py -m pip install gstreamer-libs. Otherwise see Install in the README. The check command and .docx and .html output work without it. ({detail})"
  port_busy: port {port} is busy or not allowed ({reason}). Choose another with --port N.
  type_needed: "name a type of member: {choices}; or give --schedule."
  internal: "an internal error in calcsheet: {detail}. Nothing is written. Please report it, with your input."
  output_locked: cannot be replaced; most likely another program has it open. Close the file and try again. The earlier files are unchanged.
  output_read_only: this file is read-only, and will not be overwritten. Choose another name.
  no_temporary_folder: a PDF needs a temporary folder, and {folder} cannot be used. Set TEMP to a folder with only Latin letters in its path.

notebook:
  more: "Members not shown: {count}. Those that fail come first."
