title: A returning legend meets its twin after a player leaves
note: The stolen legend goes back to Ann (800.4a), and 704.5j applies in the next pass.
source: CR 800.4a, 704.5j
tags: [leaving]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Velvet Leash:
    type: Enchantment — Aura
    cost: "{2}{U}{U}"
    text: |-
      Enchant creature
      You control enchanted creature.
players:
  - name: Ann
    battlefield:
      - {id: taken, card: Orrin the Steadfast}
      - {id: home, card: Orrin the Steadfast}
  - name: Bob
    life: 0
    battlefield:
      - {id: leash, card: Velvet Leash, attachedTo: taken}
  - name: Cat
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: home}
expect:
  status: settled
  objects: {taken: {zone: graveyard}, home: {zone: battlefield}}
  passes: [["704.5a"], ["704.5j"]]
