title: Without its extra cost the sorcery needs sorcery timing
note: It has flash only with the payment (601.3c).
source: CR 601.3c
tags: [casting, additional-costs, near-miss]
options: {mana: tracked}
turn: {step: upkeep}
cards:
  Sudden Tonic: {type: Sorcery, cost: "{W}", text: "You may cast this spell as though it had flash if you pay {2} more to cast it.\nYou gain 3 life."}
players:
  - name: Ann
    hand:
      - {id: rout, card: Sudden Tonic}
    mana: {W: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: rout}
expect:
  status: settled
  refused: [1]
  unread: []
