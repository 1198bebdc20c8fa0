title: Evidence is collected as a ward ability resolves
note: "The spell is not countered, and an ability sees the collecting."
source: CR 701.59a
tags: [casting]
cards:
  Dusk Wolf: {type: Creature — Wolf, cost: '{2}{G}', power: 3, toughness: 3}
  Plain End: {type: Instant, cost: '{U}', text: "Destroy target creature."}
  Wary Beast: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Ward—Collect evidence 3."}
  Case Clerk: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Whenever you collect evidence, you gain 2 life."}
players:
  - name: Ann
    battlefield: [{id: clerk, card: Case Clerk}]
    hand: [{id: end, card: Plain End}]
    graveyard: [{id: wolf, card: Dusk Wolf}]
  - name: Bob
    battlefield: [{id: beast, card: Wary Beast}]
actions:
  - cast: {player: Ann, object: end, targets: [beast]}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22}}
  objects: {beast: {zone: graveyard}, wolf: {zone: exile}}
