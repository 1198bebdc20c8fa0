title: A discard counts only if an opponent's spell causes it
note: >-
  Each player discards a Ghost to one of Ann's spells.
source: CR 603.2, 701.9a
tags: [triggers]
cards:
  Idle Dread: {type: Sorcery, cost: '{B}', text: Target player discards a card.}
  Bitter Ghost:
    type: Creature — Spirit
    cost: '{1}{B}'
    power: 1
    toughness: 1
    text: When a spell or ability an opponent controls causes you to discard this card, you gain 4 life.
players:
  - name: Ann
    hand: [{id: rot, card: Idle Dread}, {id: rot2, card: Idle Dread}, {id: wail, card: Bitter Ghost}]
  - name: Bob
    hand: [{id: wail2, card: Bitter Ghost}]
actions:
  - {cast: {player: Ann, object: rot, targets: [Bob]}}
  - {resolve: all}
  - {cast: {player: Ann, object: rot2, targets: [Ann]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 20}, Bob: {life: 24}}
