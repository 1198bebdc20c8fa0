title: Leaving the game with its owner is leaving the battlefield
note: >-
  A phased-in permanent that leaves this way triggers leaves-the-battlefield abilities (603.6c); a phased-out one
  does not (702.26k).
source: CR 603.6c, 702.26k
tags: [leaving]
cards:
  Exit Usher:
    type: Creature — Spirit
    cost: "{1}{W}"
    power: 1
    toughness: 1
    text: Whenever another creature leaves the battlefield, you gain 1 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: usher, card: Exit Usher}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox, phasedOut: true}
  - name: Cat
actions:
  - concede: Bob
expect:
  status: settled
  stack: [usher]
