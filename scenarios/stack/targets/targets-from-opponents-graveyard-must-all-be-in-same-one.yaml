title: Targets from an opponent's graveyard must all be in the same one
note: >-
  The text names one graveyard, so a card of Bob's and a card of Cy's are not a legal pair (601.2c). Two of Cy's are.
source: CR 601.2c
tags: [stack, targets]
cards:
  Grave Audit:
    type: Instant
    cost: '{B}'
    text: Exile two target creature cards from an opponent's graveyard.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    hand:
      - {id: audit, card: Grave Audit}
  - name: Bob
    graveyard:
      - {id: elk, card: Dale Elk}
  - name: Cy
    graveyard:
      - {id: newt, card: Pond Newt}
      - {id: bear, card: Crag Bear}
actions:
  - cast: {player: Ann, object: audit, targets: [elk, newt]}
  - cast: {player: Ann, object: audit, targets: [bear, newt]}
  - resolve: all
expect:
  refused: [1]
  objects: {elk: {zone: graveyard}, newt: {zone: exile}, bear: {zone: exile}}
