title: A combat damage trigger ignores other damage
note: Only the combat damage matches its event (603.2).
source: CR 603.2
tags: [triggers]
cards:
  Window Sneak:
    type: Creature — Rogue
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: Whenever this creature deals combat damage to a player, draw a card.
players:
  - name: Ann
    battlefield:
      - {id: thief, card: Window Sneak}
  - name: Bob
actions:
  - damage: {source: thief, to: Bob, amount: 1}
  - attack: {thief: Bob}
  - advance: combat-damage
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {hand: 1}, Bob: {life: 18}}
