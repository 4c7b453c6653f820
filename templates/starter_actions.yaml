# The loads by kind that `calcsheet init` shows.
- {kind: dead, F: 120}
- {kind: snow, F: 40}
- {kind: wind, F_h: 12, reversible: true}
- {kind: crane, duty: 5K, cranes: 2, wheel: 155, base: 4400, crane_width: 5600, bay: 6000, lifted: 200, trolley: 60}
