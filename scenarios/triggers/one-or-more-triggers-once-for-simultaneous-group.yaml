title: "\"One or more\" triggers once for a simultaneous group"
note: Three deaths in one event trigger it once (603.2c).
source: CR 603.2c
tags: [triggers]
cards:
  Common Dirge: {type: Enchantment, cost: "{1}{B}", text: "Whenever one or more creatures die, you gain 1 life."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: dirge, card: Common Dirge}
      - {id: bear, card: Bramble Bruin, count: 3, damage: 2}
  - name: Bob
expect:
  status: settled
  stack: [dirge]
  passes: [["704.5g"]]
