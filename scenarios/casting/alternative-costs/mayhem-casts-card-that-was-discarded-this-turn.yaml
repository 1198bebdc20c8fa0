title: Mayhem casts a card that was discarded this turn
note: It is cast from the graveyard (702.187b).
source: CR 702.187b
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: mayhem, with: [mayhem]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    mayhem: {zone: graveyard}
  players:
    Ann: {life: 24}
  unread: []
