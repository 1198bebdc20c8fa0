title: An effect whose ability is removed by a later one never applies
note: >-
  The land's effect depends on the Moon's, which takes its ability away (613.8a, 305.7), so the Forest is no Swamp.
source: CR 613.8a, 305.7
tags: [layers, dependency]
cards:
  Spreading Fen: {type: Land, text: Each land is a Swamp in addition to its other land types.}
  Fen Lurker:
    type: Creature — Horror
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: This creature gets +1/+1 for each Swamp you control.
  Rust Moon: {type: Enchantment, cost: "{2}{R}", text: Nonbasic lands are Mountains.}
players:
  - name: Ann
    battlefield:
      - {id: bog, card: Spreading Fen}
      - {id: forest, card: Forest}
      - {id: lurker, card: Fen Lurker}
  - name: Bob
    battlefield:
      - {id: moon, card: Rust Moon}
expect:
  status: settled
  objects: {lurker: {power: 1, toughness: 1}}
