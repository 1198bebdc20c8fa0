title: Craft exiles its materials and returns the card transformed
note: A card in the graveyard will do (702.167a, 702.167b).
source: CR 702.167a, 702.167b
tags: [casting, activating]
cards:
  Rough Idol: {type: Artifact, cost: "{2}", text: "Craft with creature {2}", back: {name: Carved Idol, type: Artifact Creature — Golem, power: 5, toughness: 5}}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: craft, card: Rough Idol}
    graveyard:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - activate: {player: Ann, object: craft}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    craft: {zone: battlefield, face: back, power: 5, toughness: 5}
    bear: {zone: exile}
  unread: []
