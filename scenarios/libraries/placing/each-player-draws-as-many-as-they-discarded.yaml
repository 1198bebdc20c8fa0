title: Each player draws as many as they discarded
note: Ann had one card left, and Bob three.
source: CR 608.2c
tags: [placing]
cards:
  Change of Wind: {type: Sorcery, cost: '{1}', text: 'Each player discards all the cards in their hand, then draws that many
      cards.'}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    hand:
      - {id: it, card: Change of Wind}
      - {id: cup, card: Tin Cup}
  - {name: Bob, hand: 3}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {hand: 1, library: 39}
    Bob: {hand: 3, library: 37}
  unread: []
  question: null
