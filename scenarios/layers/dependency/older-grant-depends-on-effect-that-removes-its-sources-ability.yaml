title: An older grant depends on the effect that removes its source's ability
note: The Warden loses its ability first (613.8a), so the Bruin is not indestructible and 704.5g applies.
source: CR 613.8a, 704.5g
tags: [layers, dependency]
cards:
  Bastion Warden:
    type: Creature — Soldier
    cost: "{3}{W}"
    power: 2
    toughness: 2
    text: Other creatures you control have indestructible.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: warden, card: Bastion Warden}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
actions:
  - effect: {object: warden, text: loses all abilities, until: end-of-turn}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
