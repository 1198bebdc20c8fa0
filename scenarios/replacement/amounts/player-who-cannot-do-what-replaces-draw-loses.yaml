title: A player who cannot do what replaces a draw loses
source: CR 614.11
tags: [replacement]
cards:
  Bone Pact: {type: Enchantment, text: "If you would draw a card, return a card from your graveyard to your hand instead. If you can't, you lose the game."}
  Crag Ox: {type: Creature — Ox, cost: '{3}{G}', power: 4, toughness: 4}
players:
  - name: Ann
    battlefield: [Bone Pact]
    graveyard: [{id: ox, card: Crag Ox}]
    library: 5
  - name: Bob
actions:
  - {draw: {player: Ann, count: 2}}
expect:
  question: null
  unread: []
  refused: []
  winners: [Bob]
