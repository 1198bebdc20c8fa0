title: A permission lets snow mana pay for any color
note: Green mana from a snow source pays {R} (609.4b).
source: CR 609.4b
tags: [casting, mana]
options: {mana: tracked}
cards:
  Frost Reeve: {type: Creature — Wizard, cost: "{2}{B}", power: 2, toughness: 2, text: "You may cast spells from among cards in exile your opponents own with ice counters on them, and you may spend mana from snow sources as though it were mana of any color to cast those spells."}
  Frost Field: {type: Snow Land, text: "{T}: Add {G}."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: frozen, card: Frost Reeve}
      - {id: ice, card: Frost Field}
      - {id: forest, card: Forest}
  - name: Bob
    exile:
      - {id: imp, card: Cinder Imp, counters: {ice: 1}}
actions:
  - activate: {player: Ann, object: ice}
  - cast: {player: Ann, object: imp}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    imp: {zone: battlefield, controller: Ann}
  unread: []
