title: An effect that leads to the loss of its own ability still applies
note: >-
  The Dryad's effect comes first, since the Dusk depends on it (613.8a). It has applied by the time that the Dusk
  takes the Dryad's abilities (305.7), so the bear is a Swamp.
source: CR 613.8a, 305.7
tags: [layers, dependency]
cards:
  Mire Dusk: {type: Enchantment, cost: "{2}{B}", text: Nonbasic lands are Swamps.}
  Rooting Dryad:
    type: Creature — Dryad
    cost: "{3}{G}"
    power: 2
    toughness: 2
    text: Nontoken creatures you control are Forest lands in addition to their other types.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2, text: Trample}
players:
  - name: Ann
    battlefield:
      - {id: dusk, card: Mire Dusk}
      - {id: dryad, card: Rooting Dryad}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
expect:
  objects: {bear: {type: Land Creature — Bear Swamp, keywords: []}}
