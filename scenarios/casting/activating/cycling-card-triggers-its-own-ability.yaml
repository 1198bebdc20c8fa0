title: Cycling a card triggers its own ability
note: It triggers from the graveyard (702.29c).
source: CR 702.29c
tags: [casting, activating]
cards:
  Drifting Gull: {type: Creature — Bird, cost: "{U}", power: 1, toughness: 1, text: "Cycling {1}\nWhen you cycle this card, you gain 2 life."}
players:
  - name: Ann
    hand:
      - {id: cyc, card: Drifting Gull}
  - name: Bob
actions:
  - activate: {player: Ann, object: cyc}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22, hand: 1}
  unread: []
