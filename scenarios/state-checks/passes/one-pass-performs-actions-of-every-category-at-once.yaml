title: One pass performs actions of every category at once
note: >-
  Everything that applies is one event (704.3): 704.5a, 704.5d, 704.5g, 704.5i, 704.5j, 704.5m, 704.5q and 704.5s.
source: CR 704.3, 704.5a, 704.5d, 704.5g, 704.5i, 704.5j, 704.5m, 704.5q, 704.5s
tags: [state-checks, passes]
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
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: walker, card: "Ysolde, Tide Reader", counters: {loyalty: 0}}
      - {id: kept, card: Orrin the Steadfast}
      - {id: spare, card: Orrin the Steadfast}
      - {id: might, card: Oaken Vigor}
      - {id: ox, card: Furrow Ox, counters: {"+1/+1": 1, "-1/-1": 1}}
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 3}}
    graveyard:
      - {id: cub, card: Hedge Cub, token: true}
  - name: Bob
  - {name: Cat, life: 0}
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: kept}
expect:
  status: settled
  result: ongoing
  players: {Cat: {lost: true}}
  objects:
    bear: {zone: graveyard}
    walker: {zone: graveyard}
    spare: {zone: graveyard}
    might: {zone: graveyard}
    saga: {zone: graveyard}
    cub: {zone: gone}
    ox: {counters: {}}
  passes: [["704.5a", "704.5d", "704.5g", "704.5i", "704.5j", "704.5m", "704.5q", "704.5s"]]
