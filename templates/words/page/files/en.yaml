# Opening, saving and drafts on the web page, in English.

web:
  new_document: New
  open: Open…
  save: Save as YAML
  untitled: Untitled
  unsaved: unsaved
  not_saved: The file was not saved.
  not_kept: "The browser is not keeping your work: save it as YAML before you leave."

  drop_here: Drop the file to open it
  opening: Opening the file…
  choose_sheet: "Several sheets hold a schedule. Choose one:"
  too_large: Files of more than 20 MB cannot be opened.
  unreadable: The browser cannot read the file. Close it in other programs, and try again.
  not_opened: The file was not opened.
  opened_file: "{file} is open. Members: {count}."
  heading_kept: The title block is kept.
  opened_faults: "Input errors: {count}. Correct them at their fields."
  more_faults: And {count} more.
  drop_key: Take "{key}" out of all members

  drafts: Drafts
  drafts_about: This browser keeps a draft of each document as you work. To keep a document for good, save it as YAML.
  no_drafts: There are no drafts yet.
  draft_document: Document
  draft_time: Last used
  draft_state: State
  in_a_file: no unsaved edits
  in_this_tab: in this tab
  in_other_tab: in another tab
  earlier_release: in version 1.0.0
  reopen: Open
  open_copy: Open a copy
  delete_unsaved: The draft "{name}" has unsaved edits. Delete it for good?
  keep_draft: Keep it
  draft_gone: The draft cannot be read. It may have been deleted in another tab.
  draft_resumed: This is your draft of the file, with edits that were not saved.
  as_on_disk: Open the file without them
  drafts_unseen: The drafts hold earlier work that was not saved.
