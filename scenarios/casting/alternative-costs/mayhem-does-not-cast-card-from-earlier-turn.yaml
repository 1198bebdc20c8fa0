title: Mayhem does not cast a card from an earlier turn
note: It was not discarded this turn (702.187b).
source: CR 702.187b
tags: [casting, alternative-costs, near-miss]
cards:
  Wild Toss: {type: Sorcery, cost: "{3}{R}", text: "You gain 3 life.\nMayhem {R}"}
  Sifting Urn: {type: Artifact, cost: "{1}", text: "Discard a card: You gain 1 life."}
players:
  - name: Ann
    hand:
      - {id: mayhem, card: Wild Toss}
    battlefield:
      - {id: loot, card: Sifting Urn}
  - name: Bob
actions:
  - activate: {player: Ann, object: loot}
  - resolve: all
  - advance: {turn: 3, step: main1}
  - cast: {player: Ann, object: mayhem, with: [mayhem]}
expect:
  status: settled
  refused: [4]
  unread: []
