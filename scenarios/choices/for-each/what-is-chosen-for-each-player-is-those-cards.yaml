title: What is chosen for each player is those cards
note: One card is chosen from each graveyard, and both enter under Ann.
source: CR 608.2f
tags: [for-each]
cards:
  Muster Graves: {type: Sorcery, cost: '{1}', text: 'For each player, choose a creature card in that player''s graveyard.
      Put those cards onto the battlefield under your control.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    graveyard:
      - {id: elk1, card: Dale Elk}
      - {id: newt1, card: Pond Newt}
    hand:
      - {id: it, card: Muster Graves}
  - name: Bob
    graveyard:
      - {id: elk2, card: Dale Elk}
      - {id: newt2, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk1]
  - ask: choose
    pick: [newt2]
expect:
  objects:
    elk1: {zone: battlefield, controller: Ann}
    newt2: {zone: battlefield, controller: Ann}
    newt1: {zone: graveyard}
  unread: []
  question: null
