title: Exploring a land puts it into the hand
note: No counter is put on the creature.
source: CR 701.44a
tags: [looking]
cards:
  Dale Scout: {type: Creature — Scout, cost: '{1}', text: 'When this creature enters, it explores.', power: 2, toughness: 2}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Dale Scout}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    it: {power: 2}
    forest: {zone: hand}
  unread: []
  question: null
