title: Face-down legends have no name to share
note: Made legendary by an effect, they still have no name (708.2a), so 704.5j does not apply.
source: CR 708.2a, 704.5j
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  Sudden Renown: {type: Enchantment, cost: "{2}{W}", text: Creatures you control are legendary.}
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
players:
  - name: Ann
    battlefield:
      - {id: fame, card: Sudden Renown}
      - {id: first, card: Veiled Tusker, faceDown: true}
      - {id: second, card: Veiled Tusker, faceDown: true}
  - name: Bob
expect:
  status: settled
  objects: {first: {zone: battlefield}, second: {zone: battlefield}}
  passes: []
