title: An effect bars opponents from the abilities of creatures
note: A land is not among what it names (602.5).
source: CR 602.5
tags: [casting, activating]
cards:
  Stern Warden: {type: Creature — Cleric, cost: "{W}{W}", power: 2, toughness: 2, text: "During your turn, your opponents can't cast spells or activate abilities of artifacts, creatures, or enchantments."}
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: abol, card: Stern Warden}
  - name: Bob
    battlefield:
      - {id: monk, card: Tea Monk}
      - {id: forest, card: Forest}
actions:
  - pass: Ann
  - activate: {player: Bob, object: monk}
  - activate: {player: Bob, object: forest}
expect:
  status: settled
  refused: [2]
  objects:
    forest: {tapped: true}
  unread: []
