title: A spell is copied for each like spell before it
note: "The first is not copied, and the second once."
source: CR 707.10
tags: [copies]
cards:
  Quiet Sip: {type: Instant, cost: '{W}', text: "You gain 1 life."}
  Long Storm: {type: Enchantment, cost: '{U}', text: "Whenever you cast an instant or sorcery spell, copy it for each other instant and sorcery spell you've cast before it this turn. You may choose new targets for the copies."}
players:
  - name: Ann
    battlefield: [{id: storm, card: Long Storm}]
    hand: [{id: one, card: Quiet Sip}, {id: two, card: Quiet Sip}]
  - name: Bob
actions:
  - cast: {player: Ann, object: one}
  - resolve: all
  - cast: {player: Ann, object: two}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}}
