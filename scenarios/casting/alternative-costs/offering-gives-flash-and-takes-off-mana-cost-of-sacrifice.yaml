title: An offering gives flash and takes off the mana cost of the sacrifice
note: Colored mana is reduced too (702.48a, 702.48c).
source: CR 702.48a, 702.48c
tags: [casting, alternative-costs]
options: {mana: tracked}
turn: {step: upkeep}
cards:
  Ox Patron: {type: Creature — Spirit, cost: "{4}{G}{G}", power: 5, toughness: 5, text: Ox offering}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: offer, card: Ox Patron}
    battlefield:
      - {id: ox, card: Hill Ox}
    mana: {G: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: offer, with: [offering]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    offer: {zone: battlefield}
    ox: {zone: graveyard}
  players:
    Ann: {mana: {}}
  unread: []
