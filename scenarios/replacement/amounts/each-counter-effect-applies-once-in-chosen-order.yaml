title: Each counter effect applies once, in the chosen order
note: One counter plus one, doubled, is four (616.1f), and neither effect applies to its own result (614.5).
source: CR 616.1f, 614.5
tags: [replacement, amounts]
cards:
  Season of Plenty:
    type: Enchantment
    cost: "{3}{G}"
    text: >-
      If one or more +1/+1 counters would be put on a creature you control, twice that many +1/+1 counters are put
      on it instead.
  Extra Helping:
    type: Enchantment
    cost: "{G}"
    text: >-
      If one or more +1/+1 counters would be put on a creature you control, that many plus one +1/+1 counters are
      put on it instead.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: season, card: Season of Plenty}
      - {id: scales, card: Extra Helping}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - counters: {to: bear, kind: "+1/+1", change: 1}
choices:
  - {ask: replacement, about: bear, pick: scales}
expect:
  status: settled
  objects: {bear: {counters: {"+1/+1": 4}}}
