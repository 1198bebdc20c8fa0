title: A sorcery is cast at instant speed for its extra cost
note: The payment gives it flash (601.3c).
source: CR 601.3c
tags: [casting, additional-costs]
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
  - cast: {player: Ann, object: rout, with: [additional]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {}}
  unread: []
