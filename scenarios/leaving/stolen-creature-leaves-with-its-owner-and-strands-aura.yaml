title: A stolen creature leaves with its owner and strands the Aura
note: Bob's card leaves the game (800.4a), and Ann's Aura is then attached to nothing (704.5m).
source: CR 800.4a, 704.5m
tags: [leaving]
cards:
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: ox}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Cat
actions:
  - concede: Bob
expect:
  status: settled
  objects: {ox: {zone: gone}, leash: {zone: graveyard}}
  passes: [["704.5m"]]
