title: More Than Meets the Eye casts the card converted
note: It is cast with its back face up, for that cost (702.162a).
source: CR 702.162a
tags: [casting, faces]
options: {mana: tracked}
cards:
  Road Scout: {type: Artifact Creature — Robot, cost: "{4}", power: 4, toughness: 4, text: "More Than Meets the Eye {2}", back: {name: Road Racer, type: Artifact Creature — Robot, power: 2, toughness: 1}}
players:
  - name: Ann
    hand:
      - {id: bot, card: Road Scout}
    mana: {C: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: bot, with: [more than meets the eye]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bot: {zone: battlefield, face: back, power: 2, toughness: 1}
  unread: []
