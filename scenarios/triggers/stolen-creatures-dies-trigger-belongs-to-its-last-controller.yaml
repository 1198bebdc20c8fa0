title: A stolen creature's dies trigger belongs to its last controller
note: Bob controlled it when it triggered (603.3a), though it lies in Ann's graveyard.
source: CR 603.3a
tags: [triggers]
cards:
  Wayside Martyr:
    type: Creature — Cleric
    cost: "{W}"
    power: 1
    toughness: 1
    text: When this creature dies, you gain 2 life.
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
players:
  - name: Ann
    battlefield:
      - {id: martyr, card: Wayside Martyr}
  - name: Bob
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: martyr}
actions:
  - destroy: martyr
  - resolve: all
expect:
  status: settled
  players: {Bob: {life: 22}, Ann: {life: 20}}
  objects: {martyr: {zone: graveyard, in: Ann}}
