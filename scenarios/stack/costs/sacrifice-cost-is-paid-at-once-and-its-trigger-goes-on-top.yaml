title: A sacrifice cost is paid at once and its trigger goes on top
note: The cost is paid during activation (602.2b), and the dies trigger goes above the ability (603.3).
source: CR 602.2b, 603.3
tags: [stack, costs]
cards:
  Bone Grinder: {type: Artifact, cost: "{2}", text: "Sacrifice a creature: Draw a card."}
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: eater, card: Bone Grinder}
      - {id: martyr, card: Wayside Martyr}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - activate: {player: Ann, object: eater}
choices:
  - {ask: sacrifice, about: Ann, pick: [martyr]}
expect:
  status: settled
  refused: []
  objects: {martyr: {zone: graveyard}, bear: {zone: battlefield}}
  stack: [martyr, eater]
