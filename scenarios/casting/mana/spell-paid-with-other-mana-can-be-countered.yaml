title: A spell paid with other mana can be countered
note: The rider is only on that land's mana (106.6).
source: CR 106.6
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Safe Cave: {type: Land, text: "{T}: Add {R}. Spend this mana only to cast a creature spell, and that spell can't be countered."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    battlefield:
      - {id: cave, card: Safe Cave}
      - {id: mountain, card: Mountain}
    hand:
      - {id: imp, card: Cinder Imp}
  - name: Bob
    hand:
      - {id: deny, card: Flat Denial}
    mana: {U: 2}
actions:
  - activate: {player: Ann, object: mountain}
  - cast: {player: Ann, object: imp}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [imp]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    imp: {zone: graveyard}
  unread: []
