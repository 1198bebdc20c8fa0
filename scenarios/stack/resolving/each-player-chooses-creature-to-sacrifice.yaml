title: Each player chooses a creature to sacrifice
note: Bob picks (701.21a); Ann has just one, and Cat has none.
source: CR 701.21a
tags: [stack, resolving]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
  Lean Winter: {type: Sorcery, cost: "{1}{B}", text: Each player sacrifices a creature of their choice.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic}
    hand:
      - {id: edict, card: Lean Winter}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
  - name: Cat
    battlefield:
      - {id: forest, card: Forest}
actions:
  - cast: {player: Ann, object: edict}
  - resolve: top
choices:
  - {ask: sacrifice, about: Bob, pick: [ox]}
expect:
  status: settled
  refused: []
  objects:
    stone: {zone: graveyard}
    ox: {zone: graveyard}
    bear: {zone: battlefield}
    forest: {zone: battlefield}
