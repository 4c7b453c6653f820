quantity:
  existing: Existing member
field:
  existing: The member already stands, so the note is a verification calculation. Old grades, measured strengths
    and corrosion need this.
