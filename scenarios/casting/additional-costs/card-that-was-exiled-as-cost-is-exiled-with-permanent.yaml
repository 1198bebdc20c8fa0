title: A card that was exiled as a cost is exiled with the permanent
note: "It comes back when that leaves."
source: CR 607.2q
tags: [casting]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Plain End: {type: Instant, cost: '{U}', text: "Destroy target creature."}
  Bone Keeper: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "As an additional cost to cast this spell, exile a creature card from your graveyard.\nWhen this creature dies, return the exiled card to its owner's hand."}
players:
  - name: Ann
    hand: [{id: keeper, card: Bone Keeper}, {id: end, card: Plain End}]
    graveyard: [{id: bear, card: Moss Bear}]
  - name: Bob
actions:
  - cast: {player: Ann, object: keeper}
  - resolve: all
  - cast: {player: Ann, object: end, targets: [keeper]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {zone: hand}}
