title: One death leads to another
note: >-
  Moss Warden has lethal damage (704.5g). Without it the wounded Fern Scout is too small, and with two creatures fewer
  so is Ann's commander. Each waits for its own pass (704.3), and the triggers wait for them all.
source: CR 704.3, 704.5g, 704.5m, 704.6d
tags: [commander, passes]
variants: [commander]
cards:
  Moss Warden: {type: Creature — Elf, cost: "{1}{G}", power: 2, toughness: 2, text: Other Elves you control get +1/+1.}
  Fern Scout: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1}
  Ember Fang:
    type: Enchantment — Aura
    cost: "{R}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+0.
  "Maelis, the Many":
    type: Legendary Creature — Dryad
    cost: "{2}{R}{G}"
    power: "*"
    toughness: "*"
    text: Maelis's power and toughness are each equal to the number of creatures you control.
  Toll Collector:
    type: Creature — Vampire
    cost: "{1}{B}"
    power: 1
    toughness: 2
    text: Whenever another creature dies, each opponent loses 1 life.
  "Orrin the Steadfast": {type: Legendary Creature — Knight, cost: "{2}{W}", power: 3, toughness: 3, text: Vigilance}
  "Ysolde, Tide Reader": {type: Legendary Planeswalker — Ysolde, cost: "{2}{U}{U}", loyalty: 4, text: "+1: Draw a card."}
players:
  - name: Ann
    life: 31
    battlefield:
      - {id: warden, card: Moss Warden, damage: 2}
      - {id: scout, card: Fern Scout, damage: 1}
      - {id: fang, card: Ember Fang, attachedTo: scout}
      - {id: maelis, card: "Maelis, the Many", commander: true, damage: 1}
  - name: Bob
    life: 26
    hand: 3
    battlefield:
      - {id: collector, card: Toll Collector}
      - {id: swamp, card: Swamp, count: 4}
  - name: Cat
    life: 3
    counters: {poison: 4}
    commanderDamage: {maelis: 12}
    battlefield:
      - {id: ysolde, card: "Ysolde, Tide Reader"}
  - name: Dan
    battlefield:
      - {id: orrin, card: Orrin the Steadfast, commander: true, tapped: true, counters: {"+1/+1": 2}}
expect:
  status: waiting
  question: {ask: commander, about: maelis, player: Ann}
  objects: {warden: {zone: graveyard}, scout: {zone: graveyard}, fang: {zone: graveyard}, maelis: {zone: graveyard}}
  passes: [["704.5g"], ["704.5g"], ["704.5g", "704.5m"]]
