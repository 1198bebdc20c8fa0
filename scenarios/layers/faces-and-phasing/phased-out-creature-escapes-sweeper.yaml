title: A phased-out creature escapes a sweeper
note: It is treated as not existing (702.26b).
source: CR 702.26b
tags: [layers, faces-and-phasing]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Clean Slate: {type: Sorcery, cost: "{2}{W}{W}", text: Destroy all creatures. They can't be regenerated.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, phasedOut: true}
      - {id: ox, card: Furrow Ox}
    hand:
      - {id: wrath, card: Clean Slate}
  - name: Bob
actions:
  - cast: {player: Ann, object: wrath}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield}, ox: {zone: graveyard}}
