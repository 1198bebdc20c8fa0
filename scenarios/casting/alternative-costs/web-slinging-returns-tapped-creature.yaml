title: Web-slinging returns a tapped creature
note: That is part of the alternative cost (702.188a).
source: CR 702.188a
tags: [casting, alternative-costs]
cards:
  Line Swinger: {type: Creature — Spider, cost: "{3}{W}", power: 3, toughness: 3, text: "Web-slinging {W}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: web, card: Line Swinger}
    battlefield:
      - {id: bear, card: Moss Bear, tapped: true}
  - name: Bob
actions:
  - cast: {player: Ann, object: web, with: [web-slinging]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: hand}
    web: {zone: battlefield}
  unread: []
