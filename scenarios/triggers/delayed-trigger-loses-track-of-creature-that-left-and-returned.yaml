title: A delayed trigger loses track of a creature that left and returned
note: The returned creature is a new object, which the ability does not affect (603.7c).
source: CR 603.7c
tags: [triggers]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Dull Idol: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: idol, card: Dull Idol}
  - name: Bob
delayed:
  - {at: end, controller: Ann, source: idol, object: bear, text: Sacrifice it.}
actions:
  - move: {object: bear, to: exile}
  - move: {object: bear, to: battlefield}
  - advance: end
  - resolve: all
expect:
  status: settled
  objects: {bear: {zone: battlefield}}
