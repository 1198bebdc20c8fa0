title: A ban on abilities does not stop casting or turning face up
note: Rule 602.5 covers activated abilities, not spells or special actions (116.2b).
source: CR 602.5, 116.2b
tags: [stack, costs, near-miss]
cards:
  Veiled Tusker:
    type: Creature — Beast
    cost: "{4}{G}"
    power: 5
    toughness: 5
    text: |-
      Trample
      Morph {2}{G}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Rusted Levers: {type: Enchantment, cost: "{2}{W}", text: Activated abilities of creatures can't be activated.}
players:
  - name: Ann
    battlefield:
      - {id: morph, card: Veiled Tusker, faceDown: true}
    hand:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: lock, card: Rusted Levers}
actions:
  - turnFaceUp: {player: Ann, object: morph}
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: []
  objects: {morph: {faceDown: false}}
  stack: [bear]
