title: Encore makes a hasty token for each opponent that must attack them
note: >-
  Both tokens at Bob obey fewer requirements than one at each. They are sacrificed in the end step.
source: CR 702.141a
tags: [combat]
cards:
  Last Diva: {type: Creature — Siren, cost: '{2}{U}', power: 3, toughness: 2, text: 'Encore {4}{U}'}
turn: {number: 3}
players:
  - name: Ann
    graveyard: [{id: diva, card: Last Diva}]
  - name: Bob
  - name: Cy
actions:
  - {activate: {player: Ann, object: diva}}
  - {resolve: all}
  - {attack: {last-diva-3: Bob, last-diva-5: Bob}}
  - {attack: {last-diva-3: Bob, last-diva-5: Cy}}
  - {advance: end}
  - {resolve: all}
expect:
  question: null
  refused: [3]
  unread: []
  players: {Bob: {life: 17}, Cy: {life: 17}, Ann: {battlefield: 0}}
  objects: {diva: {zone: exile}}
