title: Blight puts counters on a creature as a cost
note: They may kill it (701.68a).
source: CR 701.68a
tags: [casting, additional-costs]
cards:
  Bog Pact: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, blight 2.\nDraw a card."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: blight, card: Bog Pact}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: blight}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    imp: {zone: graveyard}
  players:
    Ann: {hand: 1}
  unread: []
