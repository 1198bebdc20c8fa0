title: A card with cipher is cast again when its creature deals combat damage
note: "The copy is no card, so it is not encoded."
source: CR 702.99a
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Hidden Verse: {type: Sorcery, cost: '{U}', text: "You gain 3 life.\nCipher"}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: verse, card: Hidden Verse}]
  - name: Bob
actions:
  - cast: {player: Ann, object: verse}
  - resolve: all
  - advance: {turn: 1, step: begin-combat}
  - attack: {bear: Bob}
  - advance: {turn: 1, step: main2}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: true}
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 26}, Bob: {life: 18}}
  objects: {verse: {zone: exile}}
