title: A spell is copied for each other creature that it could target
note: "The creature with shroud gets no copy."
source: CR 707.10d
tags: [copies]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Dusk Wolf: {type: Creature — Wolf, cost: '{2}{G}', power: 3, toughness: 3}
  Small Growth: {type: Instant, cost: '{U}', text: "Put a +1/+1 counter on target creature."}
  Prism Goblin: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Whenever you cast an instant or sorcery spell that targets only this creature, copy that spell for each other creature you control that the spell could target. Each copy targets a different one of those creatures."}
  Veiled Cat: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Shroud"}
players:
  - name: Ann
    battlefield: [{id: prism, card: Prism Goblin}, {id: bear, card: Moss Bear}, {id: cat, card: Veiled Cat}]
    hand: [{id: grow, card: Small Growth}]
  - name: Bob
    battlefield: [{id: wolf, card: Dusk Wolf}]
actions:
  - cast: {player: Ann, object: grow, targets: [prism]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  objects: {prism: {power: 3}, bear: {power: 3}, cat: {power: 2}, wolf: {power: 3}}
