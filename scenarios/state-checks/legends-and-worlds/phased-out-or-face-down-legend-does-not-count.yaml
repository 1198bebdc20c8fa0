title: A phased-out or face-down legend does not count
note: >-
  One is treated as not existing (702.26b) and one has no name or supertype (708.2a), so 704.5j sees a single
  legend.
source: CR 702.26b, 708.2a, 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: hero, card: Orrin the Steadfast}
      - {id: away, card: Orrin the Steadfast, phasedOut: true}
      - {id: hidden, card: Orrin the Steadfast, faceDown: true}
    graveyard:
      - {id: dead, card: Orrin the Steadfast}
  - name: Bob
expect:
  status: settled
  objects:
    hero: {zone: battlefield}
    away: {zone: battlefield}
    hidden: {zone: battlefield}
  passes: []
