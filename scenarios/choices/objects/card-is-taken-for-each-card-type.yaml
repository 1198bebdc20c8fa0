title: A card is taken for each card type
note: One creature card and the land are taken, and the second creature card is not.
source: CR 608.2d
tags: [objects]
cards:
  Sort Relics: {type: Sorcery, cost: '{1}', text: 'Reveal the top three cards of your library. For each card type, you may
      put a card of that type from among the revealed cards into your hand. Put the rest into your graveyard.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: forest, card: Forest}
      - {id: island, card: Island}
    hand:
      - {id: it, card: Sort Relics}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [forest]
  - ask: choose
    pick: [elk]
expect:
  objects:
    elk: {zone: hand}
    forest: {zone: hand}
    newt: {zone: graveyard}
  unread: []
  question: null
