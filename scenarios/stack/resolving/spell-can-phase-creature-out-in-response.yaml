title: A spell can phase a creature out in response
note: The phased-out creature is an illegal target (702.26b, 608.2b).
source: CR 702.26b, 608.2b
tags: [stack, resolving]
cards:
  Quiet End: {type: Instant, cost: "{1}{B}{B}", text: Destroy target creature.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Step Sideways: {type: Instant, cost: "{U}", text: Target creature phases out.}
players:
  - name: Ann
    hand:
      - {id: slay, card: Quiet End}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: fade, card: Step Sideways}
actions:
  - cast: {player: Ann, object: slay, targets: [bear]}
  - pass: Ann
  - cast: {player: Bob, object: fade, targets: [bear]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield, phasedOut: true}, slay: {zone: graveyard}}
