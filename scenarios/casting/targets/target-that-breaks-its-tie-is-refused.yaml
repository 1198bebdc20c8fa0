title: A target that breaks its tie is refused
note: The two creatures have different controllers.
source: CR 601.2c
tags: [targets]
cards:
  Shift Growth: {type: Sorcery, cost: '{1}', text: Move any number of +1/+1 counters from target creature onto another target
      creature with the same controller.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: newt2, card: Pond Newt}
    hand:
      - {id: it, card: Shift Growth}
  - name: Bob
    battlefield:
      - id: elk
        card: Dale Elk
        counters: {+1/+1: 2}
      - {id: newt1, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk, newt2]
expect:
  refused: [1]
  objects:
    it: {zone: hand}
  unread: []
  question: null
