title: A creature that counts the graveyard dies before it can grow
note: >-
  The two deaths are simultaneous (704.3), so the Bruin's card arrives too late to lift the Ghoul above its damage
  (704.5g).
source: CR 704.3, 704.5g
tags: [state-checks, passes]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Midden Ghoul:
    type: Creature — Zombie
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: This creature gets +1/+1 for each creature card in your graveyard.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: ghoul, card: Midden Ghoul, damage: 1}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}, ghoul: {zone: graveyard}}
  passes: [["704.5g"]]
