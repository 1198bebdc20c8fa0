title: Undaunted takes one off for each opponent
note: Ann has one (702.125a).
source: CR 702.125a
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Bold Tonic: {type: Sorcery, cost: "{2}{W}", text: "Undaunted\nYou gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: und, card: Bold Tonic}
    mana: {W: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: und}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
