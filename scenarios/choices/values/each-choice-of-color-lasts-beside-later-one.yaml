title: Each choice of a color lasts beside a later one
note: The Elk keeps protection from red after blue is chosen for the Newt, so the Spark cannot target it.
source: CR 611.2c
tags: [values]
cards:
  Ward Stone: {type: Artifact, cost: '{1}', text: '{1}: Target creature gains protection from the color of your choice until
      end of turn.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: it, card: Ward Stone}
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: spark, card: Small Spark}
  - {name: Bob}
actions:
  - activate:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
  - activate:
      player: Ann
      object: it
      targets: [newt]
  - {resolve: all}
  - cast:
      player: Ann
      object: spark
      targets: [elk]
choices:
  - {ask: color, pick: red}
  - {ask: color, pick: U}
expect:
  refused: [5]
  unread: []
  question: null
