title: A bar for one turn does not hold on another
note: It is not the turn of its controller (602.5).
source: CR 602.5
tags: [casting, activating, near-miss]
turn: {active: Bob}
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
  - activate: {player: Bob, object: monk}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {life: 21}
  unread: []
