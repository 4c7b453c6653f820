quantity:
  stock: Bars in stock
stock:
  diameters: Diameters of ties, hangers and other bars
  stirrup_diameters: Diameters of stirrups
  spacings: Spacings of stirrups
error:
  not_a_diameter: "no bar has a diameter of {size} mm. The diameters are {choices}."
  stock_twice: "the stock is also given in defaults. Keep one of the two."
  nothing_in_stock: "nothing in stock suits “{wanted}”, which takes {sizes} here. Add such a size to stock, or type the bars."
  picked_unknown_mark: "no member has this mark. Remove it from picked."
  picked_not_auto: "the member does not have auto under this key. Remove the key from picked, or write auto in the schedule."
help:
  design:
    options:
      types: Members that differ only in their loads share at most N cages.
types:
  none: No member that passes has auto, so there are no cages to share.
  cage: 'Cage {number} ({bars}): {marks}'
  mass: "Cages: {cages}, with {mass} kg of steel ({extra} %). Selected separately: {separate}, with {separate_mass} kg."
  estimate: "Cages: {cages}, with about {mass} kg of steel ({extra} %). Selected separately: {separate}, with about {separate_mass} kg. This is an estimate for pieces 2 h long; calcsheet detail says what a real mass needs."
  too_few: No fewer cages were found that carry all these members, though --types is {most}.
  links_lost: 'The file holds the data of these tables, and will not follow changes in them: {files}'
  not_in_schedule: 'A schedule holds no title block, no charts, and only one language of a text. Left out or shortened:
    {keys}'
  forces_not_in_schedule: A schedule holds no table of forces. To check it, name it under members in a YAML file
    that has forces.
  changed_in_schedule: 'These members do not read back from the schedule as they were; write YAML for them: {marks}'
