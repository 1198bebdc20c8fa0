title: A modal card is played as its land face
note: The player chooses a face that is a land (712.12).
source: CR 712.12
tags: [casting, faces]
cards:
  Wild Surge: {type: Instant, cost: "{G}", text: You gain 2 life., back: {name: Wild Hollow, type: Land, text: "{T}: Add {G}."}}
players:
  - name: Ann
    hand:
      - {id: mdfc, card: Wild Surge}
  - name: Bob
actions:
  - playLand: {player: Ann, object: mdfc, face: Wild Hollow}
expect:
  status: settled
  refused: []
  objects:
    mdfc: {zone: battlefield, face: back}
  unread: []
