title: An ability sees life that is paid, and not life that is lost
note: "The damage gives no counters."
source: CR 119.4
tags: [casting]
cards:
  Reed Spark: {type: Instant, cost: '{R}', text: "Reed Spark deals 2 damage to any target."}
  Red Font: {type: Enchantment, cost: '{U}', text: "Whenever you pay life, put that many blood counters on this enchantment.\nPay 3 life: You gain 1 life."}
players:
  - name: Ann
    battlefield: [{id: font, card: Red Font}]
    hand: [{id: spark, card: Reed Spark}]
  - name: Bob
actions:
  - activate: {player: Ann, object: font}
  - resolve: all
  - cast: {player: Ann, object: spark, targets: [Ann]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  objects: {font: {counters: {blood: 3}}}
