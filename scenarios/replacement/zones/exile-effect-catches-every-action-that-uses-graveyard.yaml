title: An exile effect catches every action that uses the graveyard
note: Rules 704.5f, 704.5i, 704.5j, 704.5m and 704.5s all apply, and each move is replaced (614.1a).
source: CR 704.5f, 704.5i, 704.5j, 704.5m, 704.5s, 614.1a
tags: [replacement, zones]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
  Hungry Horizon:
    type: Enchantment
    cost: "{1}{W}"
    text: If a card or token would be put into a graveyard from anywhere, exile it instead.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"-1/-1": 2}}
      - {id: walker, card: "Ysolde, Tide Reader", counters: {loyalty: 0}}
      - {id: kept, card: Orrin the Steadfast}
      - {id: spare, card: Orrin the Steadfast}
      - {id: might, card: Oaken Vigor}
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}}
  - name: Bob
    battlefield:
      - {id: void, card: Hungry Horizon}
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: kept}
expect:
  status: settled
  players: {Ann: {graveyard: 0}}
  objects:
    bear: {zone: exile}
    walker: {zone: exile}
    spare: {zone: exile}
    might: {zone: exile}
    saga: {zone: exile}
  passes: [["704.5f", "704.5i", "704.5j", "704.5m", "704.5s"]]
