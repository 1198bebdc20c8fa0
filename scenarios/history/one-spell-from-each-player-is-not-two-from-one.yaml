title: One spell from each player is not two from one
note: >-
  No single player cast two spells last turn.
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
turn:
  number: 4
  step: untap
  history: [{event: cast, player: Ann, lastTurn: true}, {event: cast, player: Bob, lastTurn: true}]
players:
  - name: Ann
    battlefield: [{id: shepherd, card: Moor Shepherd, face: back}]
  - name: Bob
actions:
  - {advance: main1}
expect:
  question: null
  refused: []
  unread: []
  objects: {shepherd: {face: back}}
  assumed: []
