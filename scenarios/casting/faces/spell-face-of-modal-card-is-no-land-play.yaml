title: The spell face of a modal card is no land play
note: Only a land face can be played as one (712.12).
source: CR 712.12
tags: [casting, faces, near-miss]
cards:
  Wild Surge: {type: Instant, cost: "{G}", text: You gain 2 life., back: {name: Wild Hollow, type: Land, text: "{T}: Add {G}."}}
players:
  - name: Ann
    hand:
      - {id: mdfc, card: Wild Surge}
  - name: Bob
actions:
  - playLand: {player: Ann, object: mdfc, face: Wild Surge}
expect:
  status: settled
  refused: [1]
  objects:
    mdfc: {zone: hand}
  unread: []
