# Only the words that differ from templates/words/en.yaml.
block:
  document: Structural calculation
