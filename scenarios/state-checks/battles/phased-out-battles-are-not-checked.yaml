title: Phased-out battles are not checked
note: None of 704.5v, 704.5w, 704.5x and 704.5y sees a phased-out battle (702.26b).
source: CR 704.5v, 704.5w, 704.5x, 704.5y, 702.26b
tags: [state-checks, battles, near-miss]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Roadside Fray: {type: Battle, cost: "{1}{R}", defense: 3}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, counters: {defense: 0}, phasedOut: true, protector: Ann}
      - {id: fray, card: Roadside Fray, counters: {defense: 0}, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {siege: {zone: battlefield, protector: Ann}, fray: {zone: battlefield, protector: null}}
  passes: []
