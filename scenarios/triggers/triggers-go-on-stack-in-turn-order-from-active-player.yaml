title: Triggers go on the stack in turn order from the active player
note: Bob is active, so his goes on first and Ann's last (603.3b).
source: CR 603.3b
tags: [triggers]
cards:
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: anns, card: Passing Bell}
  - name: Bob
    battlefield:
      - {id: bobs, card: Passing Bell}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Cat
    battlefield:
      - {id: cats, card: Passing Bell}
turn: {number: 2, active: Bob}
expect:
  status: settled
  priority: Bob
  stack: [anns, cats, bobs]
