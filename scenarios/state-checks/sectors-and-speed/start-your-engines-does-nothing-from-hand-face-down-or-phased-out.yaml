title: Start your engines does nothing from hand, face down or phased out
note: None of these is a permanent with the ability (708.2a, 702.26b), as 704.5aa requires.
source: CR 708.2a, 702.26b, 704.5aa
tags: [state-checks, sectors-and-speed, near-miss]
cards:
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
players:
  - name: Ann
    battlefield:
      - {id: hidden, card: Dust Racer, faceDown: true}
      - {id: away, card: Dust Racer, phasedOut: true}
    hand:
      - {id: racer, card: Dust Racer}
  - name: Bob
expect:
  status: settled
  players: {Ann: {speed: null}}
  passes: []
