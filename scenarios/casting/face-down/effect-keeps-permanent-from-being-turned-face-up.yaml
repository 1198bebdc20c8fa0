title: An effect keeps a permanent from being turned face up
note: "The special action is refused."
source: CR 101.2
tags: [casting]
cards:
  Coiled Hydra: {type: Creature — Bear, cost: '{1}{G}', power: 0, toughness: 0, text: "Morph {G}\nAs this creature is turned face up, put three +1/+1 counters on it."}
  Mute Mask: {type: Enchantment — Aura, cost: '{U}', text: "Enchant creature\nEnchanted creature can't be turned face up."}
players:
  - name: Ann
    battlefield: [{id: hydra, card: Coiled Hydra, faceDown: true}, {id: mask, card: Mute Mask, attachedTo: hydra}]
  - name: Bob
actions:
  - turnFaceUp: {player: Ann, object: hydra}
expect:
  question: null
  unread: []
  refused: [1]
  objects: {hydra: {power: 2}}
