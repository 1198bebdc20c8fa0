title: A turn with no spells is remembered in the next
note: >-
  Ann casts a spell in turn 3, so the Shepherd stays in turn 4. Nobody casts one then, and it transforms in turn 5.
source: CR 603.4, 608.2i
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
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: shepherd, card: Moor Shepherd}]
    hand: [{id: sip, card: Quiet Sip}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {attack: {}}
  - {advance: {turn: 5, step: main1}}
  - {attack: {shepherd: Bob}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  objects: {shepherd: {face: back}}
  players: {Bob: {life: 15}}
  assumed: []
