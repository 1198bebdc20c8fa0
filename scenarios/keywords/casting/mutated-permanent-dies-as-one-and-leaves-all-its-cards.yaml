title: A mutated permanent dies as one, and leaves all its cards
note: "The ability sees one creature die."
source: CR 730.3
tags: [keywords]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Plain End: {type: Instant, cost: '{U}', text: "Destroy target creature."}
  Cloud Drake: {type: Creature — Drake, cost: '{1}{G}', power: 4, toughness: 4, text: "Mutate {1}{U}\nFlying\nWhenever this creature mutates, you gain X life, where X is the number of times this creature has mutated."}
  Grave Tithe: {type: Enchantment, cost: '{U}', text: "Whenever a creature dies, you gain 10 life."}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: tithe, card: Grave Tithe}]
    hand: [{id: one, card: Cloud Drake}, {id: end, card: Plain End}]
  - name: Bob
actions:
  - cast: {player: Ann, object: one, with: [mutate], targets: [bear]}
  - resolve: all
  - cast: {player: Ann, object: end, targets: [bear]}
  - resolve: all
choices:
  - {ask: mutate, pick: over}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 31}}
  objects: {bear: {zone: graveyard}, one: {zone: graveyard}}
