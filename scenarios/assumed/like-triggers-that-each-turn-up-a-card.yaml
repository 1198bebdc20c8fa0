title: The order of like triggers is assumed, where each turns up a card for another creature
note: One attacker meets the Forest and the other does not, and the order decides which.
source: CR 603.3b
tags: [assumed]
cards:
  Bramble Maze: {type: Enchantment, text: "Whenever a creature attacks you, reveal the top card of your library. If it's a Forest card, remove that creature from combat. Then put the revealed card on the bottom of your library."}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: elk, card: Dale Elk}, {id: hare, card: Dale Hare}]
  - name: Bob
    battlefield: [Bramble Maze]
    library: [Forest, Island]
actions:
  - attack: {elk: Bob, hare: Bob}
  - {resolve: all}
expect:
  assumed: [Bob]
  unread: []
  question: null
