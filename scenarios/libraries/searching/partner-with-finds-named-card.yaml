title: Partner with finds the named card
note: The name has a comma in it.
source: CR 702.124j
tags: [searching]
cards:
  Ada, Dale Warden: {type: Legendary Creature — Human, cost: '{1}', text: 'Partner with Bram, Dale Hound', power: 2, toughness: 2}
  Bram, Dale Hound: {type: Legendary Creature — Dog, cost: '{G}', power: 1, toughness: 1}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: bram, card: 'Bram, Dale Hound'}
    hand:
      - {id: it, card: 'Ada, Dale Warden'}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: targets
    pick: [Ann]
  - {ask: may, pick: true}
  - ask: choose
    pick: [bram]
expect:
  objects:
    bram: {zone: hand}
  unread: []
  question: null
