title: A trigger on tapping for mana that adds none uses the stack
note: It is no mana ability (605.1b, 605.5a).
source: CR 605.1b, 605.5a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Thorny Soil: {type: Enchantment, cost: "{3}{R}", text: "Whenever a player taps a land for mana, this enchantment deals 1 damage to that player."}
players:
  - name: Ann
    battlefield:
      - {id: forest, card: Forest}
  - name: Bob
    battlefield:
      - {id: barbs, card: Thorny Soil}
actions:
  - activate: {player: Ann, object: forest}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 19, mana: {G: 1}}
  unread: []
