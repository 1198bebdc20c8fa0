title: Beholding needs something of the kind
note: Ann has no Ox (701.4a).
source: CR 701.4a
tags: [casting, additional-costs, near-miss]
cards:
  Herd Call: {type: Sorcery, cost: "{G}", text: "As an additional cost to cast this spell, behold an Ox.\nYou gain 3 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: behold, card: Herd Call}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: behold}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
