title: A triggered ability is copied by one that sees it trigger
note: "The copying ability goes on the stack last, though its controller is the active player."
source: CR 603.3b
tags: [copies]
cards:
  Mind Leech: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Whenever a creature entering under an opponent's control causes a triggered ability of that creature to trigger, you may copy that ability. You may choose new targets for the copy."}
  Quick Healer: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Flash\nWhen this creature enters, you gain 3 life."}
players:
  - name: Ann
    battlefield: [{id: leech, card: Mind Leech}]
  - name: Bob
    hand: [{id: healer, card: Quick Healer}]
actions:
  - pass: Ann
  - cast: {player: Bob, object: healer}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}, Bob: {life: 23}}
