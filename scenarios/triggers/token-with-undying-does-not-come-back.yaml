title: A token with undying does not come back
note: It has ceased to exist (704.5d) before the trigger resolves (702.93a).
source: CR 704.5d, 702.93a
tags: [triggers]
cards:
  Cairn Hound: {type: Creature — Dog, cost: "{G}", power: 1, toughness: 1, text: Undying}
players:
  - name: Ann
    battlefield:
      - {id: wolf, card: Cairn Hound, token: true, damage: 1}
  - name: Bob
actions:
  - resolve: all
expect:
  status: settled
  players: {Ann: {battlefield: 0}}
  objects: {wolf: {zone: gone}}
  passes: [["704.5g"], ["704.5d"]]
