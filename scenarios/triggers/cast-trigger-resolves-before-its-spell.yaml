title: A cast trigger resolves before its spell
note: It goes on the stack above the spell (601.2i, 603.3).
source: CR 601.2i, 603.3
tags: [triggers]
cards:
  Bell Monk: {type: Creature — Monk, cost: "{R}", power: 1, toughness: 1, text: Prowess}
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
    battlefield:
      - {id: monk, card: Bell Monk}
    hand:
      - {id: study, card: Evening Study}
  - name: Bob
actions:
  - cast: {player: Ann, object: study}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {monk: {power: 2, toughness: 2}}
  stack: [study]
