title: An effect lets a card be foretold in another player's turn
note: "It costs {1} less, too."
source: CR 702.143a
tags: [casting]
options: {mana: tracked}
cards:
  Star Steed: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Foretelling cards from your hand costs {1} less and can be done on any player's turn."}
  Late Word: {type: Instant, cost: '{U}', text: "You gain 1 life.\nForetell {U}"}
players:
  - name: Ann
  - name: Bob
    battlefield: [{id: steed, card: Star Steed}]
    hand: [{id: word, card: Late Word}]
    mana: {'U': 1}
actions:
  - pass: Ann
  - special: {player: Bob, object: word, do: foretell}
expect:
  question: null
  refused: []
  unread: []
  objects: {word: {zone: exile}}
