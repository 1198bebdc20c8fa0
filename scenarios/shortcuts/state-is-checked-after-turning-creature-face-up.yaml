title: The state is checked after turning a creature face up
note: Its real toughness is 1, and 704.5g applies before anyone acts (117.5).
source: CR 704.5g, 117.5
tags: [shortcut]
cards:
  Masked Glassblower: {type: Creature — Human, cost: "{2}{R}", power: 3, toughness: 1, text: "Morph {R}"}
players:
  - name: Ann
    battlefield:
      - {id: frail, card: Masked Glassblower, faceDown: true, damage: 1}
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: frail}
expect:
  status: settled
  refused: []
  objects: {frail: {zone: graveyard}}
  passes: [["704.5g"]]
