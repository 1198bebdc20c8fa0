title: A ban on casting does not stop abilities or lands
note: Rule 601.3 is about spells only.
source: CR 601.3
tags: [stack, costs, near-miss]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Dune Wanderer: {type: Creature — Beast, cost: "{4}{R}", power: 4, toughness: 4, text: "Cycling {2}"}
  Vow of Quiet: {type: Enchantment, cost: "{2}{W}", text: Your opponents can't cast spells.}
players:
  - name: Ann
    battlefield:
      - {id: pump, card: Restless Shade}
    hand:
      - {id: forest, card: Forest}
      - {id: salve, card: Cool Salve}
      - {id: cycler, card: Dune Wanderer}
  - name: Bob
    battlefield:
      - {id: silence, card: Vow of Quiet}
actions:
  - playLand: {player: Ann, object: forest}
  - activate: {player: Ann, object: pump}
  - activate: {player: Ann, object: cycler}
  - cast: {player: Ann, object: salve}
expect:
  status: settled
  refused: [4]
  stack: [cycler, pump]
