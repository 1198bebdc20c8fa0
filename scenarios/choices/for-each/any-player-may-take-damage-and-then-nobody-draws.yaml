title: Any player may take the damage, and then nobody draws
note: Ann declines and Bob accepts.
source: CR 101.4
tags: [for-each]
cards:
  Harsh Words: {type: Sorcery, cost: '{1}', text: 'Any player may have Harsh Words deal 5 damage to them. If no one does,
      you draw three cards.'}
players:
  - name: Ann
    hand:
      - {id: it, card: Harsh Words}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: false}
  - {ask: may, pick: true}
expect:
  players:
    Ann: {life: 20, hand: 0}
    Bob: {life: 15}
  unread: []
  question: null
