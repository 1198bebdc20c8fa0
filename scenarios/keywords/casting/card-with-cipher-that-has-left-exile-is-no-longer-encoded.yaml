title: A card with cipher that has left exile is no longer encoded
note: "The creature has lost the ability."
source: CR 702.99c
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
  - move: {object: verse, to: graveyard}
  - advance: {turn: 1, step: begin-combat}
  - attack: {bear: Bob}
  - advance: {turn: 1, step: main2}
choices:
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 23}, Bob: {life: 18}}
