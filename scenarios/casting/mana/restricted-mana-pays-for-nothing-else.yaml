title: Restricted mana pays for nothing else
note: An artifact is no creature spell (106.6).
source: CR 106.6
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Beast Den: {type: Land, text: "{T}: Add {G}{G}. Spend this mana only to cast creature spells."}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: den, card: Beast Den}
    hand:
      - {id: relic, card: Plain Relic}
  - name: Bob
actions:
  - activate: {player: Ann, object: den}
  - cast: {player: Ann, object: relic}
expect:
  status: settled
  refused: [2]
  players:
    Ann: {mana: {G: 2}}
  unread: []
