title: The first turn of a game has no last turn
note: >-
  There was no turn in which no spells were cast, so the ability does not trigger. A position is in turn 1 by default,
  so the verdict says that it took it so.
source: CR 603.4
tags: [history]
cards:
  Moor Shepherd:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: At the beginning of each upkeep, if no spells were cast last turn, transform Moor Shepherd.
    back:
      name: Moor Stalker
      type: Creature — Werewolf
      power: 5
      toughness: 5
      text: At the beginning of each upkeep, if a player cast two or more spells last turn, transform Moor Stalker.
turn: {step: untap}
players:
  - name: Ann
    battlefield: [{id: shepherd, card: Moor Shepherd}]
  - name: Bob
actions:
  - {advance: main1}
expect:
  question: null
  refused: []
  unread: []
  objects: {shepherd: {face: front}}
  assumed: [shepherd]
