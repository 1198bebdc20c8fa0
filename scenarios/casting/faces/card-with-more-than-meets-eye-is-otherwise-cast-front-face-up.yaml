title: A card with More Than Meets the Eye is otherwise cast front face up
note: The keyword is optional (702.162a).
source: CR 702.162a
tags: [casting, faces, near-miss]
cards:
  Road Scout: {type: Artifact Creature — Robot, cost: "{4}", power: 4, toughness: 4, text: "More Than Meets the Eye {2}", back: {name: Road Racer, type: Artifact Creature — Robot, power: 2, toughness: 1}}
players:
  - name: Ann
    hand:
      - {id: bot, card: Road Scout}
  - name: Bob
actions:
  - cast: {player: Ann, object: bot}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bot: {zone: battlefield, power: 4, toughness: 4}
  unread: []
