title: Ripple casts a card of the same name
note: The second spell does not ripple, since Ann declines.
source: CR 702.60a
tags: [looking]
cards:
  Echoing Cheer: {type: Sorcery, cost: '{1}', text: 'Ripple 3

      You gain 2 life.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: twin, card: Echoing Cheer}
      - {id: forest, card: Forest}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Echoing Cheer}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - {ask: may, pick: true}
  - ask: arrange
    pick: [forest, elk]
  - {ask: may, pick: false}
expect:
  players:
    Ann: {life: 24}
  objects:
    twin: {zone: graveyard}
  unread: []
  question: null
