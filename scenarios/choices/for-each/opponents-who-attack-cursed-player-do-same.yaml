title: Opponents who attack the cursed player do the same
note: Bob attacks Ann, who has cursed herself, so both gain life.
source: CR 608.2c
tags: [for-each]
cards:
  Curse of Cheer: {type: Enchantment — Aura Curse, cost: '{1}', text: 'Enchant player

      Whenever enchanted player is attacked, you gain 2 life. Each opponent attacking that player does the same.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: it, card: Curse of Cheer, attachedTo: Ann}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
turn: {active: Bob}
actions:
  - attack: {elk: Ann}
  - {resolve: all}
expect:
  players:
    Ann: {life: 22}
    Bob: {life: 22}
  unread: []
  question: null
