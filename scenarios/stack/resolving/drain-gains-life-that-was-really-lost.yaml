title: A drain gains the life that was really lost
note: Cat cannot lose life (119.8), so only the other two count.
source: CR 119.8
tags: [stack, resolving]
cards:
  Levy of Blood:
    type: Sorcery
    cost: "{2}{B}"
    text: Each opponent loses 2 life. You gain life equal to the life lost this way.
  Amber Stillness: {type: Artifact, cost: "{7}", text: Your life total can't change.}
players:
  - name: Ann
    hand:
      - {id: drain, card: Levy of Blood}
  - name: Bob
  - name: Cat
    battlefield:
      - {id: statue, card: Amber Stillness}
  - name: Dan
actions:
  - cast: {player: Ann, object: drain}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {life: 24}, Bob: {life: 18}, Dan: {life: 18}, Cat: {life: 20}}
