title: Too little evidence cannot pay for ward
note: "Nothing is asked."
source: CR 701.59b
tags: [casting]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Plain End: {type: Instant, cost: '{U}', text: "Destroy target creature."}
  Wary Beast: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "Ward—Collect evidence 3."}
players:
  - name: Ann
    hand: [{id: end, card: Plain End}]
    graveyard: [{id: bear, card: Moss Bear}]
  - name: Bob
    battlefield: [{id: beast, card: Wary Beast}]
actions:
  - cast: {player: Ann, object: end, targets: [beast]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  objects: {beast: {zone: battlefield}, bear: {zone: graveyard}}
