title: A card in hand can be beheld
note: It is revealed and stays there (701.4a).
source: CR 701.4a
tags: [casting, additional-costs]
cards:
  Herd Call: {type: Sorcery, cost: "{G}", text: "As an additional cost to cast this spell, behold an Ox.\nYou gain 3 life."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: behold, card: Herd Call}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: behold}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: hand}
  players:
    Ann: {life: 23}
  unread: []
