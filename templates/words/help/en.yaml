
help:
  calcsheet:
    about: Calculation notes for short reinforced concrete members.
    example: calcsheet init corbel -o k1.yaml
  build:
    about: Write the calculation note.
    example: calcsheet build k1.yaml -o k1.pdf
    options:
      output: "A .pdf, .docx (Word) or .html file; with --split, a folder. Default: a PDF beside FILE."
      split: One PDF note per member.
      brief: The summary and the check tables, without the calculations.
      no_cache: Neither reuse nor keep laid-out pages.
      reinforcement: Add each member's reinforcement drawing and its tables.
      typical: One member of each type in full, and all of them in tables.
  shared:
    since: The issued note. auto keeps its bars, and a new note lists what changed.
    lang: "Default: the input's, else ru."
    sheet: The workbook's sheet that holds the schedule.
    templates: Your office's own templates.
    jobs: "Processes for layout. Default: one per core, and at most 61."
    help: Show this help.
    version: Show the version.
  check:
    about: Print the checks, without making a note.
    example: calcsheet check schedule.xlsx -o results.xlsx
    options:
      as_json: "Print the trace: every value and every check."
      output: Also write the table of results to an .xlsx or .csv file.
  init:
    about: Write a commented input that builds as it is.
    example: calcsheet init corbel -o k1.yaml
    options:
      output: "Default: standard output; with --schedule, schedule.xlsx."
      schedule: A workbook with one row per member.
  schema:
    about: Print a JSON Schema of the input, for editors.
    example: calcsheet schema -o calcsheet.schema.json
    options:
      output: "A .json file. Default: standard output."
  capacity:
    about: Find the factor by which the loads can be increased.
    example: calcsheet capacity k1.yaml --of Cranes
    options:
      of: Multiply only the action of this name.
      as_json: Print the results as JSON.
      output: Also write the table, as .xlsx or .csv.
  design:
    about: Select the reinforcement that is left as `auto`.
    example: calcsheet design k1.yaml -o designed.yaml
    options:
      output: "Where to write the input with its bars. Default: standard output."
  detail:
    about: Write the bar schedules, or the drawing of the bars.
    example: calcsheet detail k1.yaml -o bars.dxf
    options:
      output: "An .xlsx workbook or a .dxf drawing. Default: a workbook beside FILE."
      as_json: Print the bars and the plates.
  chart:
    about: Plot the failure and cracking loads against one input.
    example: calcsheet chart k1.yaml --vary a=100:500 -o chart.png
    options:
      output: An .svg, .png or .pdf picture, or the numbers as .csv.
      vary: "Default: the member's first chart."
      variant: A variant to compare; repeat it.
      member: Without it, a file's members are compared.
      points: "Default: 41."
  validate:
    about: Compare the method's predictions with laboratory tests.
    example: calcsheet validate beams.csv -o plot.png
    options:
      as_json: Print the statistics and each specimen's ratios.
      output: Also plot them to an .svg, .png or .pdf file.
  verify:
    about: Recompute a note from the input inside it, and compare.
    example: calcsheet verify k1.pdf
    options:
      extract: Extract the input, without comparing.
      output: "Where --extract writes. Default: standard output."
  serve:
    about: Open a local web page with the table of members, their drawings and the note.
    example: calcsheet serve k1.yaml
    options:
      port: 0 takes any free port.
      no_browser: Do not open the browser.
  page:
    usage: "Usage:"
    any_options: "[OPTIONS]"
    options: Options
    commands: Commands
    example: Example
    statuses: The exit status is 0 if all checks pass, 1 if one fails, and 2 for bad input.
  mistake:
    see: "For help: {command} --help"
    command: There is no command "{name}". The commands are {choices}.
    option: There is no option {name}.
    missing: "{name} is required."
    needs_value: "{name} needs a value."
    takes_no_value: "{name} takes no value."
    range: "{name} must be a whole number from {least} to {most}."
    extra: "Unexpected arguments: {names}. Put a name with spaces in quotes."
    other: "The command cannot be read: {detail}"
  diff:
    about: List what differs between two issues. Each is a note or an input.
    example: calcsheet diff issued.pdf schedule.xlsx -o changes.xlsx
    options:
      output: Also write the changes to an .xlsx or .csv file.
# The commands' help, in English. An option is looked up under its command, then under shared.
