title: Bargain sacrifices an artifact
note: The spell is then bargained (702.166a, 702.166b).
source: CR 702.166a, 702.166b
tags: [casting, additional-costs]
cards:
  Hard Deal: {type: Sorcery, cost: "{B}", text: "Bargain\nYou gain 2 life. If this spell was bargained, draw a card."}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    hand:
      - {id: barg, card: Hard Deal}
    battlefield:
      - {id: relic, card: Plain Relic}
  - name: Bob
actions:
  - cast: {player: Ann, object: barg, with: [bargain]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    relic: {zone: graveyard}
  players:
    Ann: {life: 22, hand: 1}
  unread: []
