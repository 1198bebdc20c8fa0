title: A replacement effect exiles what an end of combat trigger sacrifices
note: The move is replaced (614.6), so nothing dies and the Bell stays silent.
source: CR 614.6
tags: [end-of-combat]
cards:
  Brief Ember:
    type: Creature — Elemental
    cost: "{R}"
    power: 3
    toughness: 1
    text: At end of combat, sacrifice this creature.
  Passing Bell: {type: Artifact, cost: "{2}", text: "Whenever a creature dies, you gain 1 life."}
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: ember, card: Brief Ember}
      - {id: bell, card: Passing Bell}
  - name: Bob
    battlefield:
      - {id: void, card: Hungry Horizon}
actions:
  - attack: {ember: Bob}
  - advance: main2
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}}
  objects: {ember: {zone: exile}}
