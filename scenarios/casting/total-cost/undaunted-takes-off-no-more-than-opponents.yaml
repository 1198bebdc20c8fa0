title: Undaunted takes off no more than the opponents
note: One mana is too little (702.125a).
source: CR 702.125a
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Bold Tonic: {type: Sorcery, cost: "{2}{W}", text: "Undaunted\nYou gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: und, card: Bold Tonic}
    mana: {W: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: und}
expect:
  status: settled
  refused: [1]
  unread: []
