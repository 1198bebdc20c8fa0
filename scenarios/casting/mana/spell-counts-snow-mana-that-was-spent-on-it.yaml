title: A spell counts the snow mana that was spent on it
note: One of the two came from a snow source (107.4h).
source: CR 107.4h
tags: [casting, mana]
options: {mana: tracked}
cards:
  Frost Tonic: {type: Sorcery, cost: "{1}{G}", text: "You gain 1 life for each {S} spent to cast this spell."}
  Frost Field: {type: Snow Land, text: "{T}: Add {G}."}
players:
  - name: Ann
    hand:
      - {id: frost, card: Frost Tonic}
    battlefield:
      - {id: ice, card: Frost Field}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: ice}
  - activate: {player: Ann, object: forest}
  - cast: {player: Ann, object: frost}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 21}
  unread: []
