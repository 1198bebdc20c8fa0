title: All pay or decline in turn, and then the unpaid creatures go at once
note: The Watcher dies with the Newt, so it sees both deaths.
source: CR 608.2f
tags: [for-each]
cards:
  Toll Wave: {type: Sorcery, cost: '{1}', text: 'For each creature, its controller sacrifices it unless they pay 2 life.'}
  Grave Watcher: {type: Creature — Eye, cost: '{B}', power: 1, toughness: 1, text: 'Whenever a creature dies, you gain 1 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Toll Wave}
  - name: Bob
    battlefield:
      - {id: eye, card: Grave Watcher}
      - {id: newt, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: false}
  - {ask: may, pick: false}
expect:
  players:
    Ann: {life: 18}
    Bob: {life: 22}
  objects:
    newt: {zone: graveyard}
    eye: {zone: graveyard}
    elk: {zone: battlefield}
  unread: []
  question: null
