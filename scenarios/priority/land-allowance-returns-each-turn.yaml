title: The land allowance returns each turn
note: The count is per turn (305.2), so Bob may play one though Ann has.
source: CR 305.2
tags: [priority]
players:
  - name: Ann
    hand:
      - {id: forest, card: Forest}
  - name: Bob
    hand:
      - {id: island, card: Island}
turn: {landsPlayed: 1}
actions:
  - playLand: {player: Ann, object: forest}
  - advance: {turn: 2, step: main1}
  - playLand: {player: Bob, object: island}
expect:
  status: settled
  refused: [1]
  objects: {island: {zone: battlefield}, forest: {zone: hand}}
