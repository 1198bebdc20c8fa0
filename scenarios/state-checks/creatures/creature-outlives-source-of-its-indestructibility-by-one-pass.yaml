title: A creature outlives the source of its indestructibility by one pass
note: The Bruin is indestructible in the pass that destroys the Warden (704.3), and falls to 704.5g in the next.
source: CR 704.3, 704.5g
tags: [state-checks, creatures]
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
      - {id: warden, card: Bastion Warden, damage: 2}
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {warden: {zone: graveyard}, bear: {zone: graveyard}}
  passes: [["704.5g"], ["704.5g"]]
